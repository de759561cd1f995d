// Running text and warnings that a page break cuts.
import type { Element, TextBlock, Warning } from "../../manual/element.js";
import { contentOf, type Page } from "../../manual/page.js";
import { startsWithBullet } from "../../text/markers.js";
import { opensNote } from "../../text/signal-words.js";
import { continuesSentence } from "../structure/cut-sentences.js";
import { type AssemblyObserver, type Continuation, continuesBecause, endsBecause } from "../structure/decisions.js";
import { isBody, samePath, type WorkingPage } from "../structure/working-page.js";

/** Text that ends above this share of the page's height had room to go on. */
const FULL_PAGE_SHARE = 0.78;
/** The parts of one text differ no more than this in font size. */
const SAME_SIZE_PT = 1;

const NOT_CONTENT: Record<Exclude<Page["kind"], "content">, string> = {
  contents: "is a table of contents",
  index: "is an index",
  blank: "is blank",
  unread: "was not read",
};

/** Two pages in a row, with the end of the first one's flow and the start of the second one's. */
interface PageBreak {
  before: WorkingPage;
  after: WorkingPage;
  last?: Element;
  first?: Element;
}

/** The pairs of blocks that are one text. */
export function findCutText(workingPages: WorkingPage[], observer?: AssemblyObserver): Element[][] {
  return pageBreaksOf(workingPages).flatMap((pageBreak) => {
    const { last, first } = pageBreak;
    const verdict = judgeBreak(pageBreak, judgeText);
    observer?.pageBreak({ subject: "text", ...pagesOf(pageBreak), earlier: last, later: first, ...verdict });
    return verdict.continues && last && first ? [[last, first]] : [];
  });
}

/** The pairs that are one warning. The paragraph that ends its sentence is made a warning too. */
export function findCutWarnings(workingPages: WorkingPage[], observer?: AssemblyObserver): Element[][] {
  return pageBreaksOf(workingPages).flatMap((pageBreak) => {
    const { last, first, after } = pageBreak;
    if (last?.type !== "warning") return [];
    const verdict = judgeBreak(pageBreak, (_, { text }) =>
      continuesSentence(last.text, text)
        ? continuesBecause("the page break cuts its sentence")
        : endsBecause("the page break cuts none of its sentences"),
    );
    observer?.pageBreak({ subject: "warning", ...pagesOf(pageBreak), earlier: last, later: first, ...verdict });
    return verdict.continues && first && isBody(first) ? [[last, replaceByWarning(first, last, after)]] : [];
  });
}

function pageBreaksOf(workingPages: WorkingPage[]): PageBreak[] {
  const flows = workingPages.map(flowOf);
  return workingPages.slice(1).map((after, index) => ({
    before: workingPages[index] as WorkingPage,
    after,
    last: flows[index]?.at(-1),
    first: flows[index + 1]?.[0],
  }));
}

const pagesOf = ({ before, after }: PageBreak): { page: number; nextPage: number } => ({
  page: before.page.page,
  nextPage: after.page.page,
});

/** Figures float, and footnotes and repeated headings stand outside the text that flows. */
function flowOf({ page, typographies }: WorkingPage): Element[] {
  return contentOf(page).filter((element) =>
    element.type === "text_block" ? element.role === "body" && typographies.has(element) : element.type !== "figure",
  );
}

/** Nothing continues unless the next page starts with plain text in the same section. Then `judgeEnds` decides. */
function judgeBreak(
  pageBreak: PageBreak,
  judgeEnds: (last: Element, first: TextBlock, pageBreak: PageBreak) => Continuation,
): Continuation {
  const { before, after, last, first } = pageBreak;
  for (const { page, kind } of [before.page, after.page])
    if (kind !== "content") return endsBecause(`page ${page} ${NOT_CONTENT[kind]}`);
  if (!last || !first) return endsBecause(`page ${(last ? after : before).page.page} has no running text`);
  if (!isBody(first)) return endsBecause(`page ${after.page.page} starts with a ${first.type}`);
  if (!samePath(last, first)) return endsBecause("the two stand under different headings");
  return judgeEnds(last, first, pageBreak);
}

function judgeText(last: Element, first: TextBlock, { before, after }: PageBreak): Continuation {
  const { page, height } = before.page;
  if (!isBody(last)) return endsBecause(`page ${page} ends with a ${last.type}`);
  const typography = before.typographies.get(last);
  if (Math.abs((typography?.size ?? 0) - (after.typographies.get(first)?.size ?? 0)) > SAME_SIZE_PT)
    return endsBecause("the font size changes");
  if (continuesSentence(last.text, first.text, typography)) return continuesBecause("the page break cuts a sentence");
  if (startsWithBullet(first.text) && last.text.endsWith(":"))
    return continuesBecause("a list follows the colon that introduces it");
  if (!last.heading_path.length) return endsBecause("no sentence is cut, and no heading unites the two");
  if (!/[.:。](?:\s|$)/.test(last.text) || opensNote(last.text))
    return endsBecause(`no sentence is cut, and page ${page} ends with a note or a label`);
  return last.bbox[3] > FULL_PAGE_SHARE * height
    ? continuesBecause(`the text of one section fills page ${page} and opens the next`)
    : endsBecause(`no sentence is cut, and page ${page} had room for more`);
}

function replaceByWarning(block: TextBlock, { severity }: Warning, { page }: WorkingPage): Warning {
  const { role: _, ...common } = block;
  const rest: Warning = { ...common, type: "warning", severity, governs: [] };
  page.elements[page.elements.indexOf(block)] = rest;
  return rest;
}
