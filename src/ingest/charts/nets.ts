// Gathers strokes into nets, the lines that hang together, and finds which way each leads.
import { groupBy } from "../statistics.js";
import type { Contact } from "./contacts.js";
import { connectedGroups } from "./groups.js";
import { isInk, type Mask, pt } from "./ink.js";
import { hasArrowhead } from "./line-ends.js";
import { directionFrom, type Joint, otherEnd, type Stroke } from "./strokes.js";
import type { ChartText } from "./texts.js";

export interface Net {
  strokes: Stroke[];
  contacts: Contact[];
  /** None when the net could not be followed for certain. */
  routes: Route[];
}

/** One way through a net. */
export interface Route {
  from: ChartText;
  to: ChartText;
  /** How its direction is known. */
  by: "arrowhead" | "downwards" | "rightwards";
  strokes: Stroke[];
}

/** A dot on a crossing inks the corners between the lines, this far along each. */
const DOT_PX = pt(1.3);
/** A line meets a side squarely when its direction's cosine with that side's normal is above this: 50 degrees. */
const SQUARELY = 0.64;

/** The nets that touch a step. */
export function findNets(contacts: Contact[], ink: Mask): Net[] {
  const contactAt = new Map(contacts.map((contact) => [contact.joint, contact]));
  const hasArrows = contacts.some(hasArrowhead);
  const joined = new Set<Joint>();
  const isCrossing = (joint: Joint): boolean => joint.strokes.length === 4 && !joined.has(joint) && !hasDot(joint, ink);
  const onward = (stroke: Stroke, joint: Joint): Stroke[] =>
    isCrossing(joint) ? [opposite(stroke, joint)] : joint.strokes.filter((other) => other !== stroke);

  const gather = (): Net[] =>
    connectedGroups(
      contacts.flatMap(({ joint }) => joint.strokes),
      (stroke) => [...onward(stroke, stroke.from), ...onward(stroke, stroke.to)],
    ).map((strokes) => {
      const joints = jointsOf(strokes);
      const own = joints.flatMap((joint) => contactAt.get(joint) ?? []);
      // A dead end may be a branch that was lost, and a closed loop the outline of a box that was not recognised.
      const hasDeadEnd = joints.some((joint) => joint.strokes.length === 1 && !contactAt.has(joint));
      const isSound = !hasDeadEnd && joints.length > strokes.length;
      const targets = isSound ? targetsOf(own, hasArrows || joints.some(isCrossing)) : [];
      // What is left of a diamond's point can touch it twice.
      const tails = own.filter((contact) => !targets.includes(contact));
      const sources = groupBy(tails, ({ step }) => step).flatMap((same) => same.slice(0, 1));
      const isClear = targets.length === 1 || (targets.length > 1 && sources.length === 1);
      const routes = isClear ? sources.flatMap((source) => routesFrom(source, targets, onward)) : [];
      return { strokes, contacts: own, routes };
    });

  // Lines that cross do not join, unless one makes no sense alone: the bar of a three-way fork has two arrowheads.
  const apart = gather();
  const crossingsOf = ({ strokes }: Net): Joint[] => jointsOf(strokes).filter(isCrossing);
  const shared = groupBy(apart.flatMap(crossingsOf), (joint) => joint).flatMap((same) => same.slice(1));
  const bars = apart.filter((net) => !net.routes.length && net.contacts.length > 1);
  const forks = bars
    .map((bar) => crossingsOf(bar).filter((joint) => shared.includes(joint)))
    .flatMap((crossings) => (crossings.length === 1 ? crossings : []));
  for (const joint of forks) joined.add(joint);
  return joined.size ? gather() : apart;
}

export const jointsOf = (strokes: Stroke[]): Joint[] => [...new Set(strokes.flatMap(({ from, to }) => [from, to]))];

function hasDot({ x, y }: Joint, ink: Mask): boolean {
  const corners = [-DOT_PX, DOT_PX].flatMap((dx) => [-DOT_PX, DOT_PX].map((dy) => ({ x: x + dx, y: y + dy })));
  return corners.filter((corner) => isInk(ink, corner)).length > 2;
}

/** Of the four strokes at a crossing, the one across from `stroke`. */
function opposite(stroke: Stroke, joint: Joint): Stroke {
  const angleOf = (other: Stroke): number => {
    const { x, y } = directionFrom(other, joint);
    return Math.atan2(y, x);
  };
  const around = joint.strokes.toSorted((a, b) => angleOf(a) - angleOf(b));
  return around[(around.indexOf(stroke) + 2) % 4] as Stroke;
}

const entersTop = ({ direction }: Contact): boolean => direction.y > SQUARELY;
const entersLeft = ({ direction }: Contact): boolean => direction.x > SQUARELY;

/**
 * The contacts that a net leads to. Without arrowheads a chart flows down, or else to the right. `onlyDown` is set where
 * a level line could be something else, such as a tie to a note.
 */
function targetsOf(contacts: Contact[], onlyDown: boolean): Contact[] {
  const heads = contacts.filter(hasArrowhead);
  const tops = contacts.filter(entersTop);
  // A fork with one arrowhead overlooked would pass for a merge.
  if (heads.length) return contacts.length > 2 && tops.some((top) => !heads.includes(top)) ? [] : heads;
  if (contacts.some(({ shape }) => shape === "unclear")) return [];
  if (tops.length) return tops;
  if (onlyDown || contacts.length !== 2 || contacts[0]?.step === contacts[1]?.step) return [];
  return contacts.filter(entersLeft);
}

function evidenceAt(target: Contact): Route["by"] {
  if (hasArrowhead(target)) return "arrowhead";
  return entersTop(target) ? "downwards" : "rightwards";
}

function routesFrom(source: Contact, targets: Contact[], onward: (stroke: Stroke, joint: Joint) => Stroke[]): Route[] {
  const follow = (path: Stroke[], start: Joint): Route[] => {
    const stroke = path.at(-1) as Stroke;
    const joint = otherEnd(stroke, start);
    const target = targets.find((contact) => contact.joint === joint);
    if (target) return [{ from: source.step, to: target.step, by: evidenceAt(target), strokes: path }];
    return onward(stroke, joint).flatMap((next) => follow([...path, next], joint));
  };
  return source.joint.strokes.flatMap((first) => follow([first], source.joint));
}
