// Running text and warnings that a page break cuts.
import type { Element, TextBlock, Warning } from "../../manual/element.js";
import { contentOf } from "../../manual/page.js";
import { startsWithBullet } from "../layout/markers.js";
import { opensNote } from "../layout/signal-words.js";
import { runsOn } from "../structure/running-on.js";
import { isBody, type Sheet, samePath } from "../structure/sheet.js";

/** Text that ends above this share of the page had room to go on. */
const FULL_PAGE_SHARE = 0.78;

interface PageBreak {
  last: Element;
  first: TextBlock;
  sheet: Sheet;
  next: Sheet;
}

/** The pairs of blocks that are one text. */
export function findCutText(sheets: Sheet[]): Element[][] {
  return breaksBeforeText(sheets)
    .filter(({ last, first, sheet, next }) => isBody(last) && goesOn(last, first, sheet, next))
    .map(({ last, first }) => [last, first]);
}

/** The pairs that are one warning. The paragraph that ends its sentence is made a warning too. */
export function findCutWarnings(sheets: Sheet[]): Element[][] {
  return breaksBeforeText(sheets).flatMap(({ last, first, next }) =>
    last.type === "warning" && runsOn(last.text, first.text) ? [[last, restOfWarning(last, first, next)]] : [],
  );
}

/** The page breaks within a section after which plain text comes first. */
function breaksBeforeText(sheets: Sheet[]): PageBreak[] {
  return sheets.slice(1).flatMap((next, index) => {
    const sheet = sheets[index] as Sheet;
    if (sheet.page.kind !== "content" || next.page.kind !== "content") return [];
    const [last, first] = [flowOf(sheet).at(-1), flowOf(next)[0]];
    return last && first && isBody(first) && samePath(last, first) ? [{ last, first, sheet, next }] : [];
  });
}

/** Figures float, and footnotes and repeated headings stand outside the text that flows. */
function flowOf({ page, settings }: Sheet): Element[] {
  return contentOf(page).filter((element) =>
    element.type === "text_block" ? element.role === "body" && settings.has(element) : element.type !== "figure",
  );
}

function goesOn(last: TextBlock, first: TextBlock, { page, settings }: Sheet, next: Sheet): boolean {
  if (Math.abs((settings.get(last)?.size ?? 0) - (next.settings.get(first)?.size ?? 0)) > 1) return false;
  if (runsOn(last.text, first.text, settings.get(last))) return true;
  const isProse = /[.:。](?:\s|$)/.test(last.text) && !opensNote(last.text);
  const listed = startsWithBullet(first.text) && last.text.endsWith(":");
  return listed || (last.heading_path.length > 0 && isProse && last.bbox[3] > FULL_PAGE_SHARE * page.height);
}

function restOfWarning({ severity }: Warning, block: TextBlock, { page }: Sheet): Warning {
  const { role: _, ...common } = block;
  const rest: Warning = { ...common, type: "warning", severity, governs: [] };
  page.elements[page.elements.indexOf(block)] = rest;
  return rest;
}
