// The entry point of chart reading: from a page's line art and words to the steps of its flow charts.
import type { Box } from "../../manual/box.js";
import { type ChartStep, isConnectorKey } from "../../manual/chart.js";
import { opensNote, signalOf } from "../../text/signal-words.js";
import { boundsOf, grow, overlapArea, union } from "../geometry/box.js";
import type { Word } from "../geometry/page-geometry.js";
import type { GreyImage } from "../pdf/document.js";
import { findBoxes } from "./boxes.js";
import { type Branch, type Branches, labelOf, readBranches } from "./branches.js";
import { connectEnds } from "./contacts.js";
import { hasOppositeAnswers, isAnswer, isQuestion, MIN_SENTENCE_WORDS } from "./cues.js";
import { connectedGroups } from "./groups.js";
import { inkOf, PX_PER_PT, paint, pt } from "./ink.js";
import { findNets, type Net } from "./nets.js";
import { traceStrokes } from "./strokes.js";
import { type ChartText, chartTexts } from "./texts.js";

export interface FoundChart {
  bbox: Box;
  /** Those of its steps and labels. */
  words: Word[];
  steps: ChartStep[];
  /** A title in a box over it. Its words stay in the text of the page. */
  title?: string;
}

/** The parts of one chart stand no further apart than this. Between two charts there is a caption or a title. */
const PART_GAP_PX = pt(15);
const MAX_TITLE_WORDS = 30;

const scaled = (box: Box, factor: number): Box => box.map((value) => value * factor) as Box;

/** OCR reads an arrowhead as "v" and a line as "I". Outside a box, such a word is left to be traced as ink. */
const isLegible = ({ text, confidence }: Word): boolean =>
  confidence === undefined || /\p{L}{2}|\d/u.test(text) || isAnswer(text);

/** `lineArt` shows the page as `pageWords` stand on it. */
export function findCharts(lineArt: GreyImage, pageWords: Word[]): FoundChart[] {
  const originals = new Map(
    pageWords.map((word) => [{ ...word, bbox: scaled(word.bbox, PX_PER_PT), size: word.size * PX_PER_PT }, word]),
  );
  const words = [...originals.keys()];
  const legible = words.filter(isLegible);
  const ink = inkOf(
    lineArt,
    legible.map(({ bbox }) => bbox),
  );
  const boxes = findBoxes(ink, words);
  for (const { outline } of boxes) paint(ink, outline, 0);
  const texts = chartTexts(boxes, legible);
  const joints = traceStrokes(
    ink,
    boxes.map(({ outline }) => outline),
  );
  const { contacts, labels } = connectEnds(joints, texts, ink);
  const nets = findNets(contacts, ink);
  const read = readBranches(nets, labels, texts);
  const unwired = texts.filter((text) => !contacts.some(({ step }) => step === text));
  return groupSteps(nets, read.branches).map((steps) => {
    const own = read.branches.filter(({ from }) => steps.includes(from));
    const parts = [...steps, ...own.flatMap((branch) => branch.labels)];
    const lines = own.flatMap(({ strokes }) => strokes.flatMap(({ points }) => points));
    return {
      bbox: scaled(union([boundsOf(parts), ...lines.map(({ x, y }): Box => [x, y, x, y])]), 1 / PX_PER_PT),
      words: [...new Set(parts.flatMap((part) => part.words))].map((word) => originals.get(word) as Word),
      steps: numberSteps(steps, read),
      title: titleOver(boundsOf(steps), unwired, lineArt.width / 2),
    };
  });
}

/** The nearest box above the chart that stands in the middle of the page, and is neither a table nor a warning. */
function titleOver(chart: Box, texts: ChartText[], middle: number): string | undefined {
  const [nearest] = texts
    .filter(({ box, bbox }) => box && bbox[3] <= chart[1] && bbox[0] < middle && middle < bbox[2])
    .sort((a, b) => b.bbox[3] - a.bbox[3]);
  const isTitle = nearest?.box?.compartments === 1 && nearest.words[0]?.bold && nearest.words.length <= MAX_TITLE_WORDS;
  return isTitle && !signalOf(nearest.text) && !opensNote(nearest.text) ? nearest.text : undefined;
}

/** The steps of each chart. Boxes and arrows alone may be a block diagram: a flow chart also makes a decision. */
function groupSteps(nets: Net[], branches: Branch[]): ChartText[][] {
  const linked = new Set(branches.flatMap(({ from, to }) => [from, to]));
  // Words without a box that a stray line points at are no step.
  const isStep = (text: ChartText): boolean => linked.has(text) || (!!text.box && text.words.length > 0);
  const byNet = nets.map(({ contacts }) => contacts.map(({ step }) => step).filter(isStep));
  const steps = [...new Set(byNet.flat())];
  const groups = connectedGroups(steps, (step) => [
    ...byNet.filter((onNet) => onNet.includes(step)).flat(),
    ...(isConnectorKey(step.text) ? steps.filter(({ text }) => text === step.text) : []),
  ]);
  // What a lost line has cut off still stands close to the rest.
  const areClose = (a: ChartText[], b: ChartText[]): boolean =>
    [a, b].every((group) => group.some(({ box }) => box)) &&
    overlapArea(grow(boundsOf(a), PART_GAP_PX), boundsOf(b)) > 0;
  return connectedGroups(groups, (group) => groups.filter((other) => areClose(group, other)))
    .map((parts) => parts.flat())
    .filter((chart) => {
      const own = branches.filter(({ from }) => chart.includes(from));
      return makesDecision(own) || own.some((branch) => continuesChart(branch, own));
    });
}

/** The last page of a chart may ask nothing more. It starts with an arrow from a connector down to a step. */
function continuesChart({ from, to, by }: Branch, branches: Branch[]): boolean {
  const isEntry = isConnectorKey(from.text) && branches.every((other) => other.to.bbox[1] > from.bbox[3]);
  return isEntry && by === "arrowhead" && !!from.box && !!to.box && to.words.length >= MIN_SENTENCE_WORDS;
}

function makesDecision(branches: Branch[]): boolean {
  const labelled = branches.filter(({ labels }) => labels.length);
  const forks = (branch: Branch, among: Branch[]): boolean =>
    among.some((other) => other !== branch && other.from === branch.from);
  return (
    labelled.some((branch) => isQuestion(branch.from.text) && (isAnswer(labelOf(branch)) || forks(branch, labelled))) ||
    (hasOppositeAnswers(labelled.map(labelOf)) && labelled.some((branch) => forks(branch, branches)))
  );
}

/** Numbers the steps as one walks the chart from its start, taking the branches that end at once before the others. */
function numberSteps(steps: ChartText[], { branches, unsure }: Branches): ChartStep[] {
  const exitsOf = (step: ChartText): Branch[] => branches.filter(({ from }) => from === step);
  const isEntered = (step: ChartText): boolean => branches.some(({ to }) => to === step);
  const order = new Set<ChartText>();
  const visit = (step: ChartText): void => {
    if (order.has(step)) return;
    order.add(step);
    const targets = exitsOf(step).map(({ to }) => to);
    for (const to of targets.sort((a, b) => exitsOf(a).length - exitsOf(b).length || byPlace(a, b))) visit(to);
  };
  const placed = steps.toSorted(byPlace);
  // When a loop leads back to the first step, every step is entered, and the topmost is the start.
  const starts = placed.filter((step, index) => !isEntered(step) && (index === 0 || exitsOf(step).length));
  for (const step of [...starts, ...placed]) visit(step);
  const ids = new Map([...order].map((step, index) => [step, String(index + 1)]));
  return [...ids].map(([step, id]) => ({
    id,
    text: step.text,
    next: exitsOf(step)
      .map((branch) => ({ label: labelOf(branch), to: ids.get(branch.to) as string }))
      .sort((a, b) => Number(a.to) - Number(b.to)),
    ...(unsure.has(step) && { untraced: true }),
  }));
}

const byPlace = (a: ChartText, b: ChartText): number => a.bbox[1] - b.bbox[1] || a.bbox[0] - b.bbox[0];
