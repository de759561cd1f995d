// Tells the words that label a drawing from the text around it.
import type { Box } from "../../manual/box.js";
import { splitHeading, startsItem } from "../../text/markers.js";
import { containsCentre, grow, height, overlapArea, overlapX, overlapY, union, width } from "../geometry/box.js";
import { joinLines } from "../geometry/text.js";
import type { Run } from "./flow.js";
import { isIllegible } from "./paragraphs.js";

/** A drawing's reference number, in small print, can stand this far off its corner. */
const SMALL_PRINT_REACH_PT = 30;
/** Any other label stands at the end of a short leader. */
const CALLOUT_REACH_EM = 1.5;
/** A run of this many characters is a line of text and no label. */
const PROSE_CHARS = 34;
/** Smaller type labels a drawing however long it is, and larger type is a title however short. */
const MIN_PROSE_PT = 7;
const DISPLAY_PT = 14;
const CALLOUT_KEY = /^\(?(?:\d{1,3}|[A-Z])\)?$/;

/** Long lines, and the short ones that are set with them.  */
export function proseOf(runs: Run[]): Set<Run> {
  const upright = runs.filter(({ words }) => !words[0]?.angle && !isIllegible(words));
  const isLong = ({ text, bbox, words }: Run): boolean =>
    height(bbox) >= MIN_PROSE_PT &&
    (text.length >= PROSE_CHARS ||
      width(bbox) > (PROSE_CHARS / 2) * height(bbox) ||
      ((words[0]?.size ?? 0) >= DISPLAY_PT && !words[0]?.slanted && /\p{L}{4}/u.test(text)));
  const long = upright.filter((run) => isLong(run) || (startsItem(run.text) && run.words.length > 3));
  const adjoins = (run: Run, line: Run): boolean => {
    const em = height(line.bbox);
    const stacked = overlapY(run.bbox, line.bbox) > -em / 2 && Math.abs(run.bbox[0] - line.bbox[0]) < 2 * em;
    const hanging =
      overlapY(run.bbox, line.bbox) > em / 2 && run.bbox[0] < line.bbox[0] && overlapX(run.bbox, line.bbox) > -3 * em;
    return (stacked || hanging) && Math.abs(height(run.bbox) - em) < em / 4;
  };
  const prose = new Set([...long, ...upright.filter((run) => long.some((line) => adjoins(run, line)))]);
  // In a narrow column a paragraph has several short lines, each drawn after the one that it goes on from.
  upright.forEach((run, index) => {
    const before = upright[index - 1];
    if (before && before.words.length > 2 && prose.has(before) && adjoins(run, before)) prose.add(run);
  });
  return prose;
}

/** Takes the drawing's labels out of `labels`. Those just outside it can have others beside them, as a pin has its name. */
export function takeCallouts(box: Box, labels: Set<Run>, bodySize: number): Run[] {
  const within = (reach: Box): Run[] =>
    [...labels].filter((run) => containsCentre(box, run.bbox) || isCallout(run, reach, labels, bodySize));
  const taken = within(union([box, ...within(box).map(({ bbox }) => bbox)]));
  for (const run of taken) labels.delete(run);
  return taken;
}

/** Whether a run near a drawing labels it, and is not its heading, a step or a key of its legend. */
function isCallout({ text, bbox, words }: Run, box: Box, labels: Set<Run>, bodySize: number): boolean {
  const size = words[0]?.size ?? 0;
  const isNear = (reach: number): boolean => overlapArea(grow(box, reach), bbox) > 0;
  if (startsItem(`${text} `) && !CALLOUT_KEY.test(text)) return false;
  if (size < MIN_PROSE_PT && words.length <= 2) return isNear(SMALL_PRINT_REACH_PT);
  if (!isNear(CALLOUT_REACH_EM * size)) return false;
  if (CALLOUT_KEY.test(text)) return overlapY(box, bbox) > 0 || ![...labels].some((run) => isKeyed(run, bbox));
  if (splitHeading(text).number && words[0]?.bold) return false;
  const beside = overlapY(box, bbox) > size / 2 || words[0]?.angle;
  return beside ? size <= bodySize : size < 0.9 * bodySize && !words[0]?.bold;
}

/** Whether `run` is the words of the legend's entry whose key stands at `key`. */
const isKeyed = (run: Run, key: Box): boolean =>
  /\p{L}{3}/u.test(run.text) &&
  overlapY(run.bbox, key) > 0 &&
  run.bbox[0] > key[2] &&
  run.bbox[0] - key[2] < 3 * height(key);

/** A label of several lines is one callout. */
export function stackLabels(runs: Run[]): string[] {
  const labels: Run[][] = [];
  for (const run of runs) {
    const last = labels.at(-1)?.at(-1);
    const under =
      last && overlapX(last.bbox, run.bbox) > 0 && Math.abs(run.bbox[1] - last.bbox[3]) < height(last.bbox) / 2;
    if (under && !CALLOUT_KEY.test(run.text) && !CALLOUT_KEY.test(last.text)) labels.at(-1)?.push(run);
    else labels.push([run]);
  }
  return labels.map((lines) => joinLines(lines.map(({ text }) => text)));
}
