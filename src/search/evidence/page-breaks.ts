// Evidence that a page break cut short, made whole.

import type { ElementFinder } from "../../manual/chain.js";
import { elementText } from "../../manual/element.js";
import type { Table } from "../../manual/table.js";
import { headerRowCount, rowCount } from "../../manual/tables/cells.js";
import { rowProse } from "../../manual/tables/rows.js";
import { rowAcrossBreak } from "../../manual/tables/stitch.js";
import { passageLines } from "../passages/element-lines.js";
import type { PassageLine } from "../passages/passage-line.js";
import { vitalSteps } from "./whole-units.js";

/** A longer row or procedure is not joined, since it would fill the reply. Its entry says where it continues. */
const MAX_JOINED_CHARS = 900;

/** The line with its row made whole, if a page break cut it. A reader cannot see that half a remedy is only half. */
export async function withWholeRow(line: PassageLine, find: ElementFinder): Promise<PassageLine> {
  const { element, place } = line;
  if (element.type !== "table" || !place?.cells || place.cells.length < place.row.values.length) return line;
  const { row } = place;
  const part = async (id?: string): Promise<Table | undefined> => {
    const found = id ? await find(id) : undefined;
    return found?.type === "table" ? found : undefined;
  };
  const { previous_part, next_part } = element.cross_page_context;
  const isRest = element.inherited?.split_row && row.row === headerRowCount(element.cells);
  const isLast = row.row === rowCount(element.cells) - 1;
  const [before, after] = isRest
    ? [await part(previous_part), element]
    : [element, await part(isLast ? next_part : undefined)];
  const whole = before && after?.inherited?.split_row ? rowAcrossBreak(before, after) : undefined;
  return whole && rowProse(whole).length <= MAX_JOINED_CHARS
    ? { ...line, place: { ...place, cells: whole.values } }
    : line;
}

/** Lines from beyond a page break, and those of them to quote. */
export interface Continuation {
  lines: PassageLine[];
  chosen: PassageLine[];
}

/**
 * The next page's steps of a quoted procedure. All are chosen when the quoted ones reach its foot and little is left,
 * and otherwise those with a value or a caution.
 */
export async function restOfProcedure(
  lines: PassageLine[],
  chosen: PassageLine[],
  find: ElementFinder,
): Promise<Continuation> {
  const last = lines.findLast(({ element, byLanguageModel }) => element.type === "procedure" && !byLanguageModel);
  const isQuoted = chosen.some(({ element }) => element === last?.element);
  const id = isQuoted ? last?.element.cross_page_context.next_part : undefined;
  const rest = id ? await find(id) : undefined;
  if (!last || !rest) return { lines: [], chosen: [] };
  const steps = passageLines(rest);
  const isWhole = chosen.includes(last) && elementText(rest).length <= MAX_JOINED_CHARS;
  return { lines: steps, chosen: isWhole ? steps : vitalSteps(steps) };
}
