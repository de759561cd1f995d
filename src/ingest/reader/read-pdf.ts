// PDFs are read in child processes, so that a page that hangs or exhausts memory costs only that page.
import type { PageGeometry } from "../geometry/page-geometry.js";
import type { PageDraft } from "../layout/draft-page.js";
import type { OcrMode } from "../ocr/need.js";
import type { PdfFacts, Picture, RenderRequest } from "../pdf/document.js";

export interface PdfFile {
  path: string;
  password?: string;
}

export interface ReadOptions {
  ocr: OcrMode;
  ocrLanguage: string;
  /** Every page when absent. */
  pages?: number[];
  signal?: AbortSignal;
}

export interface ReadPdf {
  facts: PdfFacts;
  drafts: PageDraft[];
  failed: { page: number; reason: string }[];
}

export async function readPdf(_file: PdfFile, _options: ReadOptions): Promise<ReadPdf> {
  throw new Error("Not built yet.");
}

/** One page's geometry, by OCR where the page needs it. */
export async function readGeometry(_file: PdfFile, _page: number, _signal?: AbortSignal): Promise<PageGeometry> {
  throw new Error("Not built yet.");
}

export async function renderPage(_file: PdfFile, _request: RenderRequest, _signal?: AbortSignal): Promise<Picture> {
  throw new Error("Not built yet.");
}
