import type { ManualFacts } from "../manual/manual.js";
import type { Page, Section } from "../manual/page.js";
import type { PageDraft } from "./layout/draft-page.js";
import type { PdfFacts } from "./pdf/document.js";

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
export function assembleManual(_pdf: PdfFacts, _drafts: PageDraft[], _options: AssembleOptions): AssembledManual {
  throw new Error("Not built yet.");
}
