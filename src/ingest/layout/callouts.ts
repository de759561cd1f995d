// Tells the words that label a drawing from the text around it.
import type { Box } from "../../manual/box.js";
import { splitHeading, startsItem } from "../../text/markers.js";
import { containsCentre, grow, height, overlapArea, overlapX, overlapY, union, width } from "../geometry/box.js";
import { joinLines } from "../geometry/text.js";
import type { Run } from "./flow.js";
import { isIllegible } from "./paragraphs.js";

/** A drawing's reference number is a word or two of small print, which can stand this far from its corner. */
const SMALL_PRINT_REACH_PT = 30;
const SMALL_PRINT_WORDS = 2;
/** Any other label stands at the end of a short leader line, within this distance of the drawing. */
const CALLOUT_REACH_EM = 1.5;
/** Above or below a drawing, text is a label only when it is smaller than this share of the body text. */
const LABEL_SIZE_SHARE = 0.9;
/** A run of this many characters is a line of prose, not a label. */
const PROSE_CHARS = 34;
/** A run that starts with a bullet or a step's number is prose from this many words, the marker included. */
const MIN_ITEM_WORDS = 4;
/** A run of fewer words is not a line that wrapped, so the run under it is not the rest of its paragraph. */
const MIN_WRAPPED_WORDS = 3;
/** Smaller text labels a drawing, however long it is. */
const MIN_PROSE_PT = 7;
/** Text of this size is a title, however short it is. */
const TITLE_PT = 14;
/** The lines of one paragraph begin within this distance of each other, and differ less than this in height. */
const MAX_INDENT_EM = 2;
const SAME_HEIGHT_EM = 0.25;
/** The lines of one paragraph or label have a smaller gap than this between them. */
const LINE_GAP_EM = 0.5;
/** Text that shares more than this of its height with something stands beside it, not above or below. */
const LEVEL_EM = 0.5;
/** A list marker, or the key of a legend's entry, stands within this distance of its text. */
const MARKER_GAP_EM = 3;
/** A heading stands no further above its text than this. */
const HEADING_GAP_EM = 1.5;
/** The number or letter that ties a part of a drawing to its legend. */
const CALLOUT_KEY = /^\(?(?:\d{1,3}|[A-Z])\)?$/;

/** The runs that are prose: long lines, and the short ones in the same paragraphs. */
export function proseOf(runs: Run[]): Set<Run> {
  const upright = runs.filter(({ words }) => !words[0]?.angle && !isIllegible(words));
  const lines = upright.filter(isProseLine);
  const prose = new Set([...lines, ...upright.filter((run) => lines.some((line) => sharesParagraph(run, line)))]);
  // In a narrow column a paragraph has several short lines, each drawn right after the line above it.
  upright.forEach((run, index) => {
    const before = upright[index - 1];
    const wrapped = before && before.words.length >= MIN_WRAPPED_WORDS && prose.has(before);
    if (wrapped && sharesParagraph(run, before)) prose.add(run);
  });
  return prose;
}

function isProseLine({ text, bbox, words }: Run): boolean {
  if (startsItem(text) && words.length >= MIN_ITEM_WORDS) return true;
  if (height(bbox) < MIN_PROSE_PT) return false;
  // A Latin character is about half an em wide. The width also catches scripts that need fewer characters.
  const long = text.length >= PROSE_CHARS || width(bbox) > (PROSE_CHARS / 2) * height(bbox);
  return long || ((words[0]?.size ?? 0) >= TITLE_PT && !words[0]?.slanted && /\p{L}{4}/u.test(text));
}

/** Whether `run` stands directly above or below a line of prose, or hangs to its left as a list marker does. */
function sharesParagraph({ bbox: run }: Run, { bbox: line }: Run): boolean {
  const em = height(line);
  const stacked = overlapY(run, line) > -LINE_GAP_EM * em && Math.abs(run[0] - line[0]) < MAX_INDENT_EM * em;
  const hanging = overlapY(run, line) > LEVEL_EM * em && run[0] < line[0] && overlapX(run, line) > -MARKER_GAP_EM * em;
  return (stacked || hanging) && Math.abs(height(run) - em) < SAME_HEIGHT_EM * em;
}

/** Whether a short run belongs to the text all the same: a whole sentence, or a bold heading over a line of prose. */
export function isOfText({ text, bbox, words }: Run, prose: Box[]): boolean {
  const em = height(bbox);
  const isHeaded = (line: Box): boolean =>
    line[1] > bbox[1] && line[1] - bbox[3] < HEADING_GAP_EM * em && Math.abs(line[0] - bbox[0]) < LEVEL_EM * em;
  if (em < MIN_PROSE_PT || words[0]?.angle || !/\p{L}{3}/u.test(text)) return false;
  const isSentence = words.length >= MIN_WRAPPED_WORDS && /^\p{Lu}.*\p{L}{4}[.!]$/u.test(text);
  return isSentence || (words.every(({ bold }) => bold) && prose.some(isHeaded));
}

/**
 * Removes the labels of the drawing in `box` from `labels`, and returns them. The search runs twice, because a label
 * just outside the drawing can have another beside it, as a pin's number has its name.
 */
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
  if (size < MIN_PROSE_PT && words.length <= SMALL_PRINT_WORDS) return isNear(SMALL_PRINT_REACH_PT);
  if (!isNear(CALLOUT_REACH_EM * size)) return false;
  if (CALLOUT_KEY.test(text)) return overlapY(box, bbox) > 0 || ![...labels].some((run) => isLegendText(run, bbox));
  if (splitHeading(text).number && words[0]?.bold) return false;
  const beside = overlapY(box, bbox) > LEVEL_EM * size || words[0]?.angle;
  return beside ? size <= bodySize : size < LABEL_SIZE_SHARE * bodySize && !words[0]?.bold;
}

/** Whether `run` is the text of the legend's entry whose key stands at `key`. */
const isLegendText = (run: Run, key: Box): boolean =>
  /\p{L}{3}/u.test(run.text) &&
  overlapY(run.bbox, key) > 0 &&
  run.bbox[0] > key[2] &&
  run.bbox[0] - key[2] < MARKER_GAP_EM * height(key);

/** The text of each callout. The lines of a label that has several are joined. */
export function stackLabels(runs: Run[]): string[] {
  const labels: Run[][] = [];
  for (const run of runs) {
    const last = labels.at(-1)?.at(-1);
    const under =
      last &&
      overlapX(last.bbox, run.bbox) > 0 &&
      Math.abs(run.bbox[1] - last.bbox[3]) < LINE_GAP_EM * height(last.bbox);
    if (under && !CALLOUT_KEY.test(run.text) && !CALLOUT_KEY.test(last.text)) labels.at(-1)?.push(run);
    else labels.push([run]);
  }
  return labels.map((lines) => joinLines(lines.map(({ text }) => text)));
}
