import { linkParts } from "../manual/chain.js";
import type { ManualFacts } from "../manual/manual.js";
import type { Page, Section } from "../manual/page.js";
import { applyModels, applyTableModels, markModelHeadings } from "./describe/applicability.js";
import { readFacts } from "./describe/facts.js";
import { addKeywords } from "./describe/keywords.js";
import { learnModels } from "./describe/model-names.js";
import { ModelReader } from "./describe/model-reader.js";
import { resolveReferences } from "./describe/references.js";
import { describePages } from "./describe/summaries.js";
import type { PageDraft } from "./layout/draft-page.js";
import type { Bookmark, PdfFacts } from "./pdf/document.js";
import { anchorBookmarks } from "./structure/bookmarks.js";
import { markFurniture } from "./structure/furniture.js";
import { bodySize, markHeadings } from "./structure/headings.js";
import { classifyPages } from "./structure/page-kind.js";
import { labelPages } from "./structure/page-labels.js";
import { gatherProcedures } from "./structure/procedures.js";
import { markListedHeadings, runningTitles } from "./structure/recover-outline.js";
import { buildSections } from "./structure/sections.js";
import { type Sheet, sheetOf } from "./structure/sheet.js";
import { markFootnotes, mergeParagraphs, numberElements } from "./structure/text-blocks.js";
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
}

/** Turns the drafts into linked pages, with all that takes the whole manual to know. The drafts are used up. */
export function assembleManual(pdf: PdfFacts, drafts: PageDraft[], options: AssembleOptions): AssembledManual {
  const byPage = new Map(drafts.map((draft) => [draft.page, draft]));
  const sheets = Array.from({ length: pdf.pageCount }, (_, index) => sheetOf(index + 1, byPage.get(index + 1)));
  const pages = sheets.map(({ page }) => page);

  const body = bodySize(sheets);
  markFurniture(sheets, body);
  labelPages(sheets, pdf.pageLabels);
  classifyPages(sheets);
  const facts = readFacts(sheets, pdf, options.fileName);
  markHeadings(sheets, body);
  const models = new ModelReader(options.models ?? learnModels(sheets, body, facts.document_id));
  markModelHeadings(pages, models);
  const outline = outlineOf(sheets, pdf.bookmarks);
  joinParagraphs(sheets, body, options.windowSize);

  applyModels(pages, models);
  linkTables(pages, options.windowSize);
  applyTableModels(pages, models);
  linkWarnings(pages, options.windowSize);
  resolveReferences(sheets, outline);
  addKeywords(pages, facts.language);
  describePages(pages);
  return { facts: { ...facts, models: models.models }, outline, pages };
}

function outlineOf(sheets: Sheet[], bookmarks: Bookmark[]): Section[] {
  markListedHeadings(sheets);
  const anchors = anchorBookmarks(sheets, bookmarks);
  return buildSections(sheets, anchors.size ? anchors : anchorBookmarks(sheets, runningTitles(sheets)));
}

/** Makes procedures and text blocks of the paragraphs, and chains those that a page break cuts. */
function joinParagraphs(sheets: Sheet[], bodySize: number, windowSize: 3 | 5): void {
  for (const sheet of sheets) markFootnotes(sheet, bodySize);
  const procedures = gatherProcedures(sheets, windowSize);
  const cutWarnings = findCutWarnings(sheets);
  sheets.forEach(mergeParagraphs);
  sheets.forEach(numberElements);
  for (const parts of [...procedures, ...cutWarnings, ...findCutText(sheets)]) linkParts(parts);
}
