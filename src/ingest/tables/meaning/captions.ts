import type { Box } from "../../../manual/box.js";
import { cellsStarting } from "../../../manual/tables/cells.js";
import { saysContinued } from "../../../text/continued.js";
import { captionLabel, mayBeginTableLabel } from "../../../text/labels.js";
import { isListMark } from "../../../text/markers.js";
import { centreY, overlapX } from "../../geometry/box.js";
import type { Word } from "../../geometry/page-geometry.js";
import { runs } from "../../statistics.js";
import { isBold, roughText } from "../cell-text.js";
import { compact, type Grid } from "../grid.js";
import { gapBelow, type Phrase, type TextLine, textLines } from "../phrases.js";

/** A caption stands within this distance of its table, and has no more lines than this. */
const CAPTION_GAP_EM = 2.6;
const MAX_CAPTION_LINES = 3;
/** How far over or under a table its caption is looked for. */
const SEARCH_PT = 75;
/** The lines of one caption are at most this far apart. Over a table, the label often has a line with more space. */
const LEADING_GAP_EM = 0.6;
const LEADING_GAP_ABOVE_EM = 0.9;
/** A line such as "Torques (continued)" is a caption without a label, if it is not long, or as large as a heading. */
const MAX_CONTINUED_CHARS = 25;
const MAX_CONTINUED_SIZE_PT = 13;
/** The box of a caption may overlap that of the table under it by this much. */
const OVERLAP_PT = 2;
/** "Table 3", or the mark of a note, may hang in the margin. Any more words there are a neighbouring column. */
const MAX_HANGING_WORDS = 2;

/** Whether the words begin with a table's label. "table 2" in lower case is the wrapped end of a sentence. */
export function startsCaption(words: readonly Word[]): boolean {
  const first = words[0]?.text ?? "";
  return mayBeginTableLabel(first) && !/^\p{Ll}/u.test(first) && captionLabel(roughText(words), "table") !== undefined;
}

/** The lines over or under a box, nearest first, without the text of a neighbouring column. */
export function linesBeside(bbox: Box, words: readonly Word[], side: "above" | "below", reach = SEARCH_PT): TextLine[] {
  const [top, bottom] = side === "above" ? [bbox[1] - reach, bbox[1] + 1] : [bbox[3] - 1, bbox[3] + reach];
  const near = words.filter((word) => word.angle === 0 && centreY(word.bbox) > top && centreY(word.bbox) < bottom);
  const isOwn = ({ bbox: box, words: own }: Phrase): boolean =>
    overlapX(box, bbox) > 0 ||
    (box[2] <= bbox[0] && own.length <= MAX_HANGING_WORDS && (startsCaption(own) || isListMark(roughText(own))));
  const lines = textLines(
    textLines(near).flatMap((line) => line.phrases.filter(isOwn).flatMap((phrase) => phrase.words)),
  );
  return side === "above" ? lines.reverse() : lines;
}

function captionAbove(bbox: Box, words: readonly Word[]): Word[] {
  const lines = linesBeside(bbox, words, "above").slice(0, MAX_CAPTION_LINES);
  const [block = []] = runs(lines, (_, upper, lower) => gapBelow(upper, lower) > LEADING_GAP_ABOVE_EM * upper.size);
  const [nearest] = block;
  if (!nearest || gapBelow(nearest, { bbox }) > CAPTION_GAP_EM * nearest.size) return [];
  const first = block.findIndex((line) => startsCaption(line.words));
  const text = roughText(nearest.words);
  const isContinuedCaption =
    saysContinued(text) && nearest.size < MAX_CONTINUED_SIZE_PT && text.length < MAX_CONTINUED_CHARS;
  return block.slice(0, first < 0 && isContinuedCaption ? 1 : first + 1).flatMap((line) => line.words);
}

function captionBelow(bbox: Box, words: readonly Word[], others: readonly Box[]): Word[] {
  const lines = linesBeside(bbox, words, "below").slice(0, MAX_CAPTION_LINES);
  const [first] = lines;
  if (!first || !startsCaption(first.words) || gapBelow({ bbox }, first) > CAPTION_GAP_EM * first.size) return [];
  const [block = []] = runs(
    lines,
    (_, next, last) => gapBelow(last, next) > LEADING_GAP_EM * last.size || isBold(next.words) !== isBold(last.words),
  );
  const distance = (box: Box): number => gapBelow(block.at(-1) as TextLine, { bbox: box });
  const belongsToNextTable = others.some(
    (box) => overlapX(box, first.bbox) > 0 && distance(box) > -OVERLAP_PT && distance(box) < gapBelow({ bbox }, first),
  );
  return belongsToNextTable ? [] : block.flatMap((line) => line.words);
}

/** The words of the table's caption, and the grid without them if they were its first row. */
export function takeCaption(
  grid: Grid,
  words: readonly Word[],
  others: readonly Box[],
): { grid: Grid; caption: Word[] } {
  const [[title, ...rest] = [], second] = cellsStarting(grid.cells);
  if (title && second && !rest.length && startsCaption(title.words)) {
    return { grid: compact({ ...grid, cells: grid.cells.filter((cell) => cell !== title) }), caption: title.words };
  }
  const isNear = ({ bbox }: Word): boolean => bbox[3] > grid.bbox[1] - SEARCH_PT && bbox[1] < grid.bbox[3] + SEARCH_PT;
  // Most tables have no caption, and this finds that out without reading the lines around them.
  if (!words.some((word) => isNear(word) && (mayBeginTableLabel(word.text) || saysContinued(word.text))))
    return { grid, caption: [] };
  const above = captionAbove(grid.bbox, words);
  return { grid, caption: above.length ? above : captionBelow(grid.bbox, words, others) };
}
