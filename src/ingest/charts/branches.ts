// Gives each route its label, and tells which steps have a way out that could not be read.
import type { Box } from "../../manual/box.js";
import { groupBy } from "../statistics.js";
import { isAnswer, isQuestion } from "./cues.js";
import { type Point, pt } from "./ink.js";
import { hasArrowhead } from "./line-ends.js";
import { jointsOf, type Net, type Route } from "./nets.js";
import type { Joint } from "./strokes.js";
import { type ChartText, isShort } from "./texts.js";

export interface Branch extends Route {
  labels: ChartText[];
}

export interface Branches {
  branches: Branch[];
  /** The steps that may have more branches than these, or whose labels are in doubt. */
  unsure: Set<ChartText>;
}

/** An answer stands within this distance of its line. Any other words must be nearer to count as a label. */
const ANSWER_REACH_PX = pt(20);
const LABEL_REACH_PX = pt(8);
/** A label belongs to the nearest line only if every other is further away by this factor and this margin. */
const CLEARLY_NEARER = { factor: 1.4, marginPx: pt(1.5) };
/** The sharp point of a diamond can be left over as a stroke this long. */
const MAX_STUB_PX = pt(10);

const distanceTo = ([left, top, right, bottom]: Box, { x, y }: Point): number =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

/** Whether a line leaves a step and could not be followed. */
const isLost = ({ routes, strokes, contacts }: Net): boolean =>
  !routes.length &&
  (contacts.some(({ step }) => step !== contacts[0]?.step) ||
    strokes.some(({ points }) => points.length > MAX_STUB_PX));

export function readBranches(nets: Net[], inLines: Map<Joint, ChartText>, texts: ChartText[]): Branches {
  const branches = nets
    .flatMap(({ routes }) => routes)
    .map((route): Branch => ({ ...route, labels: jointsOf(route.strokes).flatMap((at) => inLines.get(at) ?? []) }));
  const steps = new Set(nets.flatMap(({ contacts }) => contacts.map(({ step }) => step)));
  const placed = new Set([...steps, ...inLines.values()]);
  const free = texts.filter((text) => !placed.has(text) && text.words.length && isShort(text));
  const exitsOf = (step: ChartText): Branch[] => branches.filter(({ from }) => from === step);

  const answers = free.filter(({ text }) => isAnswer(text));
  const contested = placeLabels(answers, ANSWER_REACH_PX, nets, branches);
  const choices = branches.filter(({ from, labels }) => !labels.length && exitsOf(from).length > 1);
  const others = free.filter(({ text, box }) => !box && !isAnswer(text));
  placeLabels(others, LABEL_REACH_PX, nets, branches, new Set(choices));

  // An answer leaves a step that has another way out. A line without an arrowhead that seems not to, runs backwards.
  const runsBackwards = (branch: Branch): boolean =>
    branch.by !== "arrowhead" && isAnswer(labelOf(branch)) && exitsOf(branch.from).length === 1;
  for (const branch of branches) {
    const completesChoice = branch.by === "rightwards" && exitsOf(branch.to).length === 1;
    if (completesChoice && runsBackwards(branch)) [branch.from, branch.to] = [branch.to, branch.from];
  }

  const unsure = new Set([
    ...contested.map(({ from }) => from),
    ...nets.filter(isLost).flatMap(({ contacts }) => contacts.flatMap((end) => (hasArrowhead(end) ? [] : end.step))),
  ]);
  const doubtful = new Set([
    ...branches.filter(runsBackwards),
    ...groupBy(branches, ({ from }) => from).flatMap(contradictory),
  ]);
  for (const { from } of doubtful) unsure.add(from);
  for (const step of steps) if (lacksBranch(step, exitsOf(step))) unsure.add(step);
  return { branches: branches.filter((branch) => !doubtful.has(branch)), unsure };
}

/**
 * Gives each label to the branch that it stands beside. A label between two lines goes to the one that is left without
 * any. Returns the branches that may have a label which could not be placed.
 */
function placeLabels(
  labels: ChartText[],
  reach: number,
  nets: Net[],
  branches: Branch[],
  open?: Set<Branch>,
): Branch[] {
  const strokes = nets.flatMap((net) => net.strokes);
  const pending = new Map(
    labels.map((label) => {
      const distances = strokes.map(({ points }) => Math.min(...points.map((point) => distanceTo(label.bbox, point))));
      const limit = Math.min(reach, Math.min(...distances) * CLEARLY_NEARER.factor + CLEARLY_NEARER.marginPx);
      const near = strokes.filter((_, index) => (distances[index] as number) <= limit);
      // A stroke of a net that was not followed has no branch, and may still be the label's.
      return [label, near.map((stroke) => branches.filter((branch) => branch.strokes.includes(stroke)))];
    }),
  );
  for (let before = Infinity; pending.size < before; ) {
    before = pending.size;
    for (const [label, near] of pending) {
      if (near.some((users) => !users.length)) continue;
      // The trunk of a fork or a merge is shared, so a label beside it as well as beside an arm is the arm's.
      const arms = near.filter((users) => users.length === 1).flat();
      const [only, rival] = [...new Set(arms.length ? arms : near.flat())].filter((branch) => !branch.labels.length);
      if (!only || rival || (open && !open.has(only))) continue;
      only.labels.push(label);
      pending.delete(label);
    }
  }
  return [...pending.values()].flat(2);
}

export const labelOf = ({ labels }: Branch): string => labels.map(({ text }) => text).join(" ");

/** The branches of one step that cannot all be right: with two answers on one line, or one answer on two lines. */
function contradictory(exits: Branch[]): Branch[] {
  const answersOf = ({ labels }: Branch): ChartText[] => labels.filter(({ text }) => isAnswer(text));
  const repeats = (a: ChartText, b: ChartText): boolean => a !== b && a.text === b.text;
  return exits.filter((exit) => {
    const [answer, second] = answersOf(exit);
    return second || (answer && exits.some((other) => answersOf(other).some((rival) => repeats(answer, rival))));
  });
}

/** A question has two ways out, and so has a step that an answer leaves. Of several, only one can do without a label. */
function lacksBranch(step: ChartText, exits: Branch[]): boolean {
  const decides = isQuestion(step.text) || exits.some((exit) => isAnswer(labelOf(exit)));
  return (decides && exits.length < 2) || exits.filter(({ labels }) => !labels.length).length > 1;
}
