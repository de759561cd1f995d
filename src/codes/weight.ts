// Orders the occurrences of one code: the higher the weight, the likelier that it is the definition.

import type { Line } from "../manual/lines.js";
import { isInTable, pageLines, tableCaption } from "../manual/lines.js";
import type { Page } from "../manual/page.js";
import { isContentsOrIndex } from "../manual/page.js";
import type { RowValue } from "../manual/tables/rows.js";
import { specificKinds } from "../text/codes/kinds.js";
import { isMnemonic } from "../text/codes/spelling.js";
import { leadingLabel } from "../text/labels.js";
import { memoize } from "../text/memoize.js";
import { isUnspaced, UNSPACED } from "../text/scripts.js";
import { wholeWord } from "../text/word-lists.js";
import type { Occurrence } from "./occurrences.js";
import { defines, PLACEMENT_WEIGHTS } from "./placement.js";
import { kindsHeaded, kindsTitled } from "./stated-kinds.js";

/** Among equal placements, those under a title such as "Fault codes" or "Parts list" come first. */
const TITLED_BONUS = 0.45;
/** A row of a summary comes after a caption or a paragraph that begins with the code, and before a stray cell. */
const SUMMARY_PENALTY = 1.2;
/** A code's own row comes before a row for a range that has it. */
const RANGE_PENALTY = 0.5;
/** A code with only numbers or other names beside it, as in a cross-reference list, keeps this share of its weight. */
const UNEXPLAINED_SHARE = 0.5;
/** Below any cell that has words beside it, and above any mention. */
const UNDER_CELL_WEIGHT = PLACEMENT_WEIGHTS.cell - 0.2;
/** What is left of a weight in a contents page or a drawing. */
const POINTER_SHARE = 0.1;

/** Letters that are all alike are a pattern of bits: "xxxx". */
const HAS_WORD = new RegExp(String.raw`(\p{L})(?!\1)\p{L}{2}|[${UNSPACED}]{2}`, "u");
const POINTER_HEADING = new RegExp(
  wholeWord((of) => [of.labels?.figure, of.labels?.page]),
  "iu",
);
const SUMMARY_TITLE = new RegExp(
  wholeWord((of) => of.codeLists?.summary),
  "iu",
);

const isPointerHeading = memoize((heading) => POINTER_HEADING.test(heading));
const isSummaryTitle = memoize((title) => SUMMARY_TITLE.test(title));

export function weightOf(found: Occurrence, page: Page): number {
  const { placement, line, code, isInRange } = found;
  const placed = PLACEMENT_WEIGHTS[placement];
  if (isContentsOrIndex(page) || (line.element.type === "figure" && !defines(placement))) return placed * POINTER_SHARE;
  const weight =
    placed + (specificKinds(kindsTitled(line)).length ? TITLED_BONUS : 0) - (isInRange ? RANGE_PENALTY : 0);
  const asSummary = Math.max(weight - SUMMARY_PENALTY, UNDER_CELL_WEIGHT);
  const isNames = isMnemonic(code) && isRowOfNames(line);
  if (!isNames && isExplained(line, code, page)) return defines(placement) && isInSummary(line) ? asSummary : weight;
  if (pointsElsewhere(line)) return Math.min(weight * UNEXPLAINED_SHARE, PLACEMENT_WEIGHTS.mention);
  return !isNames && isRowOfValues(found) ? asSummary : Math.min(weight * UNEXPLAINED_SHARE, UNDER_CELL_WEIGHT);
}

/** The row of a model or a part in a table of its sizes and ratings has its words in the headings. */
function isRowOfValues({ placement, line, col }: Occurrence): boolean {
  const isValue = (cell: RowValue): boolean =>
    cell.col !== col && HAS_WORD.test(cell.headings.join(" ")) && !kindsHeaded(cell).length;
  return placement === "key" && Boolean(line.row?.values.some(isValue));
}

/** A summary says so in its title, or sends the reader from each row to a page, a table or a section. */
function isInSummary(line: Line): boolean {
  if (line.kind === "heading" || !line.row) return false;
  const titles = [tableCaption(line.element), line.element.heading_path.at(-1)];
  return isSummaryTitle(titles.join(" ")) || pointsElsewhere(line);
}

function pointsElsewhere(line: Line): boolean {
  const values = line.row?.values ?? [];
  const endsInReference = isInTable(line) && leadingLabel(values.at(-1)?.text ?? "") !== undefined;
  return endsInReference || values.some(({ headings }) => headings.some(isPointerHeading));
}

/** Whether there is a word, and not just other codes, beside the code or, when it stands alone, in the line under it. */
function isExplained(line: Line, code: string, page: Page): boolean {
  const wordsOf = (one: Line | undefined): string =>
    one?.row?.values.map(({ text }) => text).join(" ") ?? one?.text ?? "";
  const beside = wordsOf(line).replace(code, "");
  const lines = pageLines(page);
  const isAlone = !/\p{L}/u.test(beside) && (!/\d/.test(beside) || line.kind === "heading");
  const text = isAlone ? wordsOf(lines[lines.indexOf(line) + 1]) : beside;
  return text
    .split(" ")
    .some((word) => HAS_WORD.test(word) && (!/\d/.test(word) || /\p{Ll}{3}/u.test(word) || isUnspaced(word)));
}

/** A register's layout or a memory map: three names or more side by side, and no cell with several words. */
function isRowOfNames({ row }: Line): boolean {
  const texts = row?.values.map(({ text }) => text) ?? [];
  const names = texts.filter((text) => isMnemonic(text.replace(/[[<(].*/, "")));
  return names.length > 2 && !texts.some((text) => text.split(" ").filter((word) => HAS_WORD.test(word)).length > 1);
}
