import type { ManualFacts } from "../manual/manual.js";
import type { Page, Section } from "../manual/page.js";
import type { PageDraft } from "./layout/draft-page.js";
import type { PdfFacts } from "./pdf/document.js";
import { anchorBookmarks } from "./structure/bookmarks.js";
import { markFurniture } from "./structure/furniture.js";
import { markHeadings } from "./structure/headings.js";
import { classifyPages } from "./structure/page-kind.js";
import { labelPages } from "./structure/page-labels.js";
import { buildSections } from "./structure/sections.js";
import { sheetOf } from "./structure/sheet.js";
import { linkTables } from "./window/link-tables.js";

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

  markFurniture(sheets);
  labelPages(sheets, pdf.pageLabels);
  classifyPages(sheets);
  markHeadings(sheets);
  const outline = buildSections(sheets, anchorBookmarks(sheets, pdf.bookmarks));
  linkTables(pages, options.windowSize);
  const facts = {
    title: pdf.title || options.fileName,
    language: pdf.language?.slice(0, 2) ?? "en",
    models: options.models ?? [],
  };
  return { facts, outline, pages };
}
