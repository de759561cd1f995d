// Running text and warnings that a page break cuts.
import type { Element, TextBlock, Warning } from "../../manual/element.js";
import { contentOf } from "../../manual/page.js";
import { startsWithBullet } from "../../text/markers.js";
import { opensNote } from "../../text/signal-words.js";
import { continuesSentence } from "../structure/cut-sentences.js";
import { isBody, samePath, type WorkingPage } from "../structure/working-page.js";

/** Text that ends above this share of the page had room to go on. */
const FULL_PAGE_SHARE = 0.78;

interface PageBreak {
  last: Element;
  first: TextBlock;
  workingPage: WorkingPage;
  next: WorkingPage;
}

/** The pairs of blocks that are one text. */
export function findCutText(workingPages: WorkingPage[]): Element[][] {
  return breaksBeforeText(workingPages)
    .filter(({ last, first, workingPage, next }) => isBody(last) && goesOn(last, first, workingPage, next))
    .map(({ last, first }) => [last, first]);
}

/** The pairs that are one warning. The paragraph that ends its sentence is made a warning too. */
export function findCutWarnings(workingPages: WorkingPage[]): Element[][] {
  return breaksBeforeText(workingPages).flatMap(({ last, first, next }) =>
    last.type === "warning" && continuesSentence(last.text, first.text)
      ? [[last, restOfWarning(last, first, next)]]
      : [],
  );
}

/** The page breaks within a section after which plain text comes first. */
function breaksBeforeText(workingPages: WorkingPage[]): PageBreak[] {
  return workingPages.slice(1).flatMap((next, index) => {
    const workingPage = workingPages[index] as WorkingPage;
    if (workingPage.page.kind !== "content" || next.page.kind !== "content") return [];
    const [last, first] = [flowOf(workingPage).at(-1), flowOf(next)[0]];
    return last && first && isBody(first) && samePath(last, first) ? [{ last, first, workingPage, next }] : [];
  });
}

/** Figures float, and footnotes and repeated headings stand outside the text that flows. */
function flowOf({ page, typographies }: WorkingPage): Element[] {
  return contentOf(page).filter((element) =>
    element.type === "text_block" ? element.role === "body" && typographies.has(element) : element.type !== "figure",
  );
}

function goesOn(last: TextBlock, first: TextBlock, { page, typographies }: WorkingPage, next: WorkingPage): boolean {
  if (Math.abs((typographies.get(last)?.size ?? 0) - (next.typographies.get(first)?.size ?? 0)) > 1) return false;
  if (continuesSentence(last.text, first.text, typographies.get(last))) return true;
  const isProse = /[.:。](?:\s|$)/.test(last.text) && !opensNote(last.text);
  const listed = startsWithBullet(first.text) && last.text.endsWith(":");
  return listed || (last.heading_path.length > 0 && isProse && last.bbox[3] > FULL_PAGE_SHARE * page.height);
}

function restOfWarning({ severity }: Warning, block: TextBlock, { page }: WorkingPage): Warning {
  const { role: _, ...common } = block;
  const rest: Warning = { ...common, type: "warning", severity, governs: [] };
  page.elements[page.elements.indexOf(block)] = rest;
  return rest;
}
