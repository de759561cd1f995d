// Joins the loose ends of strokes to what they point at: a step, a label that interrupts the line, or another line.
import { centreX, centreY, contains, grow, height, width } from "../geometry/box.js";
import { groupBy } from "../statistics.js";
import { isAnswer, isQuestion } from "./cues.js";
import { type Mask, type Point, pt } from "./ink.js";
import { along, hasArrowhead, type LineEnd, lineEndAt } from "./line-ends.js";
import { encloses } from "./outline.js";
import { connect, type Joint, jointAt, type Stroke } from "./strokes.js";
import { type ChartText, isShort } from "./texts.js";

/** The end of a line at a step. */
export interface Contact extends LineEnd {
  step: ChartText;
}

export interface Wiring {
  contacts: Contact[];
  /** The labels that stand in a line, each with its place in that line. */
  labels: Map<Joint, ChartText>;
}

/** A line may stop this far short of a box or a text. */
const TEXT_REACH_PX = pt(14);
/** It may stop this far short of another line, as a dash does of the next. */
const LINE_REACH_PX = pt(4.5);
/** A line that points this near to words without a box leads to them. */
const TEXT_MARGIN_PX = pt(1);

/** A line that only grazes a border does not lead to that box, so its inside counts. */
function covers({ bbox, box }: ChartText, point: Point): boolean {
  const { x, y } = point;
  return box ? encloses(box.inside, point) : contains(grow(bbox, TEXT_MARGIN_PX), [x, y, x, y]);
}

export function connectEnds(joints: Joint[], texts: ChartText[], ink: Mask): Wiring {
  const ends = joints.filter(({ strokes }) => strokes.length === 1).map((joint) => lineEndAt(joint, ink));
  const hits = ends.map((end) => ({ end, hit: textAhead(end, texts, TEXT_REACH_PX) }));
  const bridged = bridgeGaps(
    joints,
    hits.map(({ end, hit }) => ({ end, reach: Math.min(LINE_REACH_PX, hit?.distance ?? Infinity) })),
  );
  const arriving = hits.flatMap(({ end, hit }) => (hit && !bridged.has(end.joint) ? { ...end, step: hit.text } : []));
  const hasArrows = arriving.some(hasArrowhead);
  const wiring: Wiring = { contacts: [], labels: new Map() };
  for (const contacts of groupBy(arriving, ({ step }) => step)) {
    const [first, ...others] = contacts as [Contact, ...Contact[]];
    const text = first.step;
    const isEntered = contacts.some(hasArrowhead);
    // Where lines have arrowheads, one that passes through a few bare words has them for its label.
    const isPassed = hasArrows && !isEntered && others.length < 2 && !text.box && isShort(text);
    const mayBeLabel = isAnswer(text.text) || (isPassed && !isQuestion(text.text));
    const behind = others.length ? undefined : (questionOver(first, texts) ?? (mayBeLabel && stepBeyond(first, texts)));
    if (behind || (mayBeLabel && others.length)) {
      const label: Joint = { x: centreX(text.bbox), y: centreY(text.bbox), strokes: [] };
      wiring.labels.set(label, text);
      for (const { joint } of contacts) connect(joint, label);
      if (behind) wiring.contacts.push({ ...first, joint: label, step: behind });
    } else if (isEntered || !isAnswer(text.text)) wiring.contacts.push(...contacts);
  }
  return wiring;
}

/** The choices of a question can hang under its box as cells, each with a line of its own. */
function questionOver(contact: Contact, texts: ChartText[]): ChartText | undefined {
  const { step: cell } = contact;
  if (!cell.box || !isShort(cell) || hasArrowhead(contact) || contact.direction.y > 0) return undefined;
  const above = { x: centreX(cell.bbox), y: cell.bbox[1] - LINE_REACH_PX };
  return texts.find(({ box, text }) => box && isQuestion(text) && encloses(box.outline, above));
}

function textAhead(
  { tip, direction }: LineEnd,
  texts: ChartText[],
  reach: number,
): { text: ChartText; distance: number } | undefined {
  const near = texts.filter(({ bbox }) => contains(grow(bbox, reach), [tip.x, tip.y, tip.x, tip.y]));
  for (let distance = 0; near.length && distance <= reach; distance++) {
    const text = near.find((candidate) => covers(candidate, along(tip, direction, distance)));
    if (text) return { text, distance };
  }
  return undefined;
}

/** A label can stand between a box and the start of its line. */
function stepBeyond(contact: Contact, texts: ChartText[]): ChartText | undefined {
  const { step: label, direction } = contact;
  const extent = Math.abs(direction.x) * width(label.bbox) + Math.abs(direction.y) * height(label.bbox);
  const boxes = texts.filter((text) => text !== label && text.box);
  return textAhead(contact, boxes, extent + (label.box ? TEXT_REACH_PX / 2 : TEXT_REACH_PX))?.text;
}

/** Joins each end to a line that lies within its reach ahead. Returns the joints that are loose no more. */
function bridgeGaps(joints: Joint[], ends: { end: LineEnd; reach: number }[]): Set<Joint> {
  const keyOf = ({ x, y }: Point): number => Math.round(x) + Math.round(y) * 2 ** 16;
  const places = new Map<number, { stroke: Stroke; index: number }>();
  const mark = (stroke: Stroke): void => {
    for (const [index, point] of stroke.points.entries()) places.set(keyOf(point), { stroke, index });
  };
  new Set(joints.flatMap(({ strokes }) => strokes)).forEach(mark);
  const bridged = new Set<Joint>();
  for (const { end, reach } of ends) {
    const { joint, tip, direction } = end;
    const across = { x: direction.y, y: -direction.x };
    for (let distance = 1; distance <= reach && !bridged.has(joint); distance++) {
      const place = [0, -1, 1, -2, 2]
        .map((offset) => places.get(keyOf(along(along(tip, direction, distance), across, offset))))
        .find((found) => found && !joint.strokes.includes(found.stroke));
      if (!place) continue;
      const target = jointAt(place.stroke, place.index);
      target.strokes.forEach(mark);
      connect(joint, target);
      bridged.add(joint).add(target);
    }
  }
  return bridged;
}
