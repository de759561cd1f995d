import { linkParts } from "../manual/chain.js";
import type { ManualFacts } from "../manual/manual.js";
import type { Page, Section } from "../manual/page.js";
import { readFacts } from "./describe/facts.js";
import { addKeywords } from "./describe/keywords.js";
import { applyModels, applyModelsAlongChains, markModelHeadings } from "./describe/models/applicability.js";
import { learnModels } from "./describe/models/learn-models.js";
import { resolveReferences } from "./describe/references.js";
import { describePages } from "./describe/summaries.js";
import type { PageDraft } from "./layout/draft-page.js";
import type { Bookmark, PdfMetadata } from "./pdf/document.js";
import { anchorBookmarks } from "./structure/bookmarks.js";
import type { AssemblyObserver } from "./structure/decisions.js";
import { markHeadersAndFooters } from "./structure/headers-footers.js";
import { bodySize, markHeadings } from "./structure/headings.js";
import { classifyPages } from "./structure/page-kind.js";
import { labelPages } from "./structure/page-labels.js";
import { gatherProcedures } from "./structure/procedures.js";
import { bookmarksFromHeaders, markListedHeadings } from "./structure/recover-outline.js";
import { buildSections } from "./structure/sections.js";
import { markFootnotes, mergeParagraphs, numberElements } from "./structure/text-blocks.js";
import { type WorkingPage, workingPageOf } from "./structure/working-page.js";
import { linkCharts } from "./window/link-charts.js";
import { linkTables } from "./window/link-tables.js";
import { findCutText, findCutWarnings } from "./window/link-text.js";
import { linkWarnings } from "./window/link-warnings.js";

export interface AssembledManual {
  facts: ManualFacts;
  outline: Section[];
  /** One for each page of the PDF. A page with no draft is of the kind "unread". */
  pages: Page[];
}

export interface AssembleOptions {
  fileName: string;
  windowSize: 3 | 5;
  /** The user's correction of the models that the manual covers. */
  models?: string[];
  /** The drafts are a sample that stands for the manual, so a running header is counted among them and not all pages. */
  isSample?: boolean;
  observer?: AssemblyObserver;
}

/** Turns the drafts into linked pages, adding all that depends on other pages. It changes the drafts' elements in place. */
export function assembleManual(pdf: PdfMetadata, drafts: PageDraft[], options: AssembleOptions): AssembledManual {
  const { windowSize, observer } = options;
  const byPage = new Map(drafts.map((draft) => [draft.page, draft]));
  const workingPages = Array.from({ length: pdf.pageCount }, (_, index) =>
    workingPageOf(index + 1, byPage.get(index + 1)),
  );
  const pages = workingPages.map(({ page }) => page);

  const body = bodySize(workingPages);
  markHeadersAndFooters(workingPages, body, options.isSample ? drafts.length : pdf.pageCount, observer);
  labelPages(workingPages, pdf.pageLabels, observer);
  classifyPages(workingPages);
  const facts = readFacts(workingPages, pdf, options.fileName);
  markHeadings(workingPages, body);
  const models = learnModels(workingPages, body, facts.document_id, options.models);
  markModelHeadings(pages, models);
  const outline = outlineOf(workingPages, pdf.bookmarks);
  joinParagraphs(workingPages, body, options);

  applyModels(pages, models, pdf.bookmarks);
  linkTables(pages, windowSize, observer);
  applyModelsAlongChains(pages, models);
  linkCharts(pages);
  linkWarnings(pages, windowSize);
  resolveReferences(workingPages, outline);
  addKeywords(pages, facts.language);
  describePages(pages);
  return { facts: { ...facts, ...models }, outline, pages };
}

function outlineOf(workingPages: WorkingPage[], bookmarks: Bookmark[]): Section[] {
  markListedHeadings(workingPages);
  const anchors = anchorBookmarks(workingPages, bookmarks);
  return buildSections(
    workingPages,
    anchors.size ? anchors : anchorBookmarks(workingPages, bookmarksFromHeaders(workingPages)),
  );
}

/** Makes procedures and text blocks of the paragraphs, and chains those that a page break cuts. */
function joinParagraphs(
  workingPages: WorkingPage[],
  bodySize: number,
  { windowSize, observer }: AssembleOptions,
): void {
  for (const workingPage of workingPages) markFootnotes(workingPage, bodySize);
  const procedures = gatherProcedures(workingPages, windowSize, observer);
  const cutWarnings = findCutWarnings(workingPages, observer);
  workingPages.forEach(mergeParagraphs);
  workingPages.forEach(numberElements);
  for (const parts of [...procedures, ...cutWarnings, ...findCutText(workingPages, observer)]) linkParts(parts);
}
