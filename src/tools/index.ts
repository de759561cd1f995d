import { addManual } from "./add-manual.js";
import { checkCitation } from "./check-citation.js";
import { decomposeQuestion } from "./decompose-question.js";
import { extractTable } from "./extract-table.js";
import { findText } from "./find-text.js";
import { followCrossPageChain } from "./follow-cross-page-chain.js";
import { getFigure } from "./get-figure.js";
import { getOutline } from "./get-outline.js";
import { getPage } from "./get-page.js";
import { getSection } from "./get-section.js";
import { getTableHtml } from "./get-table-html.js";
import { listManuals } from "./list-manuals.js";
import { lookupCode } from "./lookup-code.js";
import { searchManual } from "./search-manual.js";
import { showPage } from "./show-page.js";
import type { Tool } from "./tool.js";

export const tools: Tool[] = [
  searchManual,
  getPage,
  getSection,
  getTableHtml,
  followCrossPageChain,
  decomposeQuestion,
  lookupCode,
  findText,
  getFigure,
  showPage,
  getOutline,
  extractTable,
  checkCitation,
  listManuals,
  addManual,
];
