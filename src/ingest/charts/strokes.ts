// The lines between a chart's boxes, as a graph of strokes that meet at joints.
import { contains } from "../geometry/box.js";
import { without } from "../statistics.js";
import { connectedGroups } from "./groups.js";
import { extentOf, inkBlobs, type Mask, type Point, paint, pt, thickened, withHolesFilled } from "./ink.js";
import { encloses, type Outline } from "./outline.js";
import { neighbourOffsets, thin } from "./thin.js";

/** Where strokes meet, or where one ends. */
export interface Joint extends Point {
  strokes: Stroke[];
}

export interface Stroke {
  from: Joint;
  to: Joint;
  /** About a pixel apart, from `from` to `to`. */
  points: Point[];
}

/** Thinning splits a crossing into joints this near to each other, and leaves whiskers this long. */
const NOISE_PX = pt(2);
/** The barb of an arrowhead is no longer than this. */
const MAX_BARB_PX = pt(10);
/** A stroke's direction is taken over this length. */
const DIRECTION_PX = pt(7);
/** An arrowhead makes a thinned line waver, so a direction within this sine of an axis, 14 degrees, is that axis. */
const AXIS_SINE = 0.25;
/** Two strokes are in line when the cosine of the angle between them is below this: 155 degrees. */
const IN_LINE_COSINE = -0.9;
/** A stroke that ends this near to a box touches it. */
const TOUCH_PX = pt(1.5);
/** A mark no longer than this is a dash or a dot. Thickened by the margin, it touches the next of its line. */
const DASH = { lengthPx: pt(4), marginPx: pt(1.5) };

export const otherEnd = ({ from, to }: Stroke, joint: Joint): Joint => (from === joint ? to : from);

export const pointsFrom = ({ from, points }: Stroke, joint: Joint): Point[] =>
  from === joint ? points : points.toReversed();

/** The unit vector along which a stroke leaves a joint. */
export function directionFrom(stroke: Stroke, joint: Joint): Point {
  const points = pointsFrom(stroke, joint).slice(0, DIRECTION_PX);
  const [first, last] = [points[0] as Point, points.at(-1) as Point];
  const length = Math.hypot(last.x - first.x, last.y - first.y) || 1;
  const [x, y] = [(last.x - first.x) / length, (last.y - first.y) / length];
  return Math.min(Math.abs(x), Math.abs(y)) < AXIS_SINE ? { x: Math.round(x), y: Math.round(y) } : { x, y };
}

export function connect(from: Joint, to: Joint, points: Point[] = [from, to]): Stroke {
  const stroke = { from, to, points };
  from.strokes.push(stroke);
  to.strokes.push(stroke);
  return stroke;
}

function disconnect(stroke: Stroke): void {
  for (const joint of [stroke.from, stroke.to]) joint.strokes = joint.strokes.filter((other) => other !== stroke);
}

/** The joint at a point of a stroke: one of its ends if that is near, or else a new one that cuts it in two. */
export function jointAt(stroke: Stroke, index: number): Joint {
  const { from, to, points } = stroke;
  if (index <= NOISE_PX) return from;
  if (index >= points.length - NOISE_PX) return to;
  const joint: Joint = { ...(points[index] as Point), strokes: [] };
  disconnect(stroke);
  connect(from, joint, points.slice(0, index + 1));
  connect(joint, to, points.slice(index));
  return joint;
}

/** The joints of the lines between the boxes. */
export function traceStrokes(ink: Mask, boxes: Outline[]): Joint[] {
  const joints = skeletonGraph(solidLines(ink, boxes));
  joints.forEach(absorbNearJoints);
  joints.forEach(dissolveIfPlain);
  // Two rounds, because a barb can itself be forked.
  for (let round = 0; round < 2; round++) {
    joints.flatMap((joint) => barbsAt(joint, boxes)).forEach(disconnect);
    joints.forEach(dissolveIfPlain);
  }
  const isSpeck = (stroke: Stroke): boolean =>
    stroke.points.length <= NOISE_PX && stroke.from.strokes.length === 1 && stroke.to.strokes.length === 1;
  return joints.filter(({ strokes }) => !strokes.every(isSpeck));
}

/** The ink as unbroken lines without pinholes. Dashes that run round a box are a frame, and are left out. */
function solidLines(ink: Mask, boxes: Outline[]): Mask {
  const blobs = inkBlobs(ink);
  const dashes = blobs.filter((blob) => extentOf(blob) <= DASH.lengthPx);
  const lines = thickened(ink, without(blobs, dashes), 1);
  for (const dashed of dashes.length ? inkBlobs(thickened(ink, dashes, DASH.marginPx)) : [])
    if (!boxes.some(({ bbox }) => contains(dashed.bbox, bbox))) paint(lines, dashed, 1);
  return withHolesFilled(lines);
}

function skeletonGraph(lines: Mask): Joint[] {
  const pixels = thin(lines);
  const offsets = neighbourOffsets(lines);
  const neighbours = (at: number): number[] => offsets.map((offset) => at + offset).filter((next) => lines.data[next]);
  const pointOf = (at: number): Point => ({ x: at % lines.width, y: Math.floor(at / lines.width) });
  const joints = new Map<number, Joint>();
  const forks = new Set(pixels.filter((at) => neighbours(at).length !== 2));
  for (const group of connectedGroups(forks, (at) => neighbours(at).filter((next) => forks.has(next)))) {
    const joint: Joint = { ...pointOf(group[0] as number), strokes: [] };
    for (const at of group) joints.set(at, joint);
  }
  const walked = new Set<number>();
  for (const [start, joint] of joints) {
    for (const first of neighbours(start)) {
      if (joints.has(first) || walked.has(first)) continue;
      const path = [start, first];
      for (let at = first; !joints.has(at); path.push(at)) {
        walked.add(at);
        at = neighbours(at).find((next) => next !== path.at(-2)) as number;
      }
      connect(joint, joints.get(path.at(-1) as number) as Joint, path.map(pointOf));
    }
  }
  return [...new Set(joints.values())];
}

function absorbNearJoints(joint: Joint): void {
  const isTiny = (stroke: Stroke): boolean =>
    stroke.points.length <= NOISE_PX && stroke.from.strokes.length > 2 && stroke.to.strokes.length > 2;
  for (let tiny = joint.strokes.find(isTiny); tiny; tiny = joint.strokes.find(isTiny)) {
    const near = otherEnd(tiny, joint);
    disconnect(tiny);
    if (near === joint) continue;
    for (const stroke of near.strokes.splice(0)) {
      if (stroke.from === near) stroke.from = joint;
      else stroke.to = joint;
      joint.strokes.push(stroke);
    }
  }
}

/** Makes one stroke of two that meet where nothing else does. */
function dissolveIfPlain(joint: Joint): void {
  const [a, b, third] = joint.strokes;
  if (!a || !b || third || a === b) return;
  disconnect(a);
  disconnect(b);
  connect(otherEnd(a, joint), otherEnd(b, joint), [...pointsFrom(a, joint).toReversed(), ...pointsFrom(b, joint)]);
}

/** The short dead ends at a joint, but for those that reach a box or carry a line straight on. */
function barbsAt(joint: Joint, boxes: Outline[]): Stroke[] {
  if (joint.strokes.length < 3) return [];
  const [longest, ...others] = joint.strokes.toSorted((a, b) => b.points.length - a.points.length) as [Stroke];
  const along = directionFrom(longest, joint);
  return (others as Stroke[]).filter((stroke) => {
    const end = otherEnd(stroke, joint);
    if (end.strokes.length > 1 || stroke.points.length > MAX_BARB_PX) return false;
    const { x, y } = directionFrom(stroke, joint);
    return stroke.points.length <= NOISE_PX || !(touchesBox(end, boxes) || x * along.x + y * along.y < IN_LINE_COSINE);
  });
}

function touchesBox({ x, y }: Point, boxes: Outline[]): boolean {
  const around = [-TOUCH_PX, TOUCH_PX].flatMap((offset) => [
    { x: x + offset, y },
    { x, y: y + offset },
  ]);
  return boxes.some((box) => around.some((point) => encloses(box, point)));
}
