// What passes between a reader process and its parent. Requests are answered one at a time, in order.
import type { PageGeometry } from "../geometry/page-geometry.js";
import type { PageBudget } from "../limits.js";
import type { OcrMode } from "../ocr/needs-ocr.js";
import type { GreyImage, PdfMetadata, Picture, RenderRequest } from "../pdf/document.js";

export interface PdfFile {
  path: string;
  password?: string;
}

export interface OcrSettings {
  ocr: OcrMode;
  ocrLanguage: string;
}

export interface DraftReply {
  /** A PageDraft as deflated JSON, which crosses processes faster than the object and takes a tenth of its memory. */
  packed: Uint8Array;
  needsOcr: boolean;
  hasText: boolean;
}

export interface Calls {
  metadata: { input: null; output: PdfMetadata };
  /** From the text layer, or from the geometry (as JSON) that OCR found. */
  draft: { input: { page: number; geometry?: string }; output: DraftReply };
  geometry: { input: { page: number } & OcrSettings; output: PageGeometry };
  /** The geometry as JSON, or the empty string when OCR adds no word to the page. */
  ocr: { input: { page: number } & OcrSettings; output: string };
  lineArt: { input: PageGeometry; output: GreyImage | undefined };
  render: { input: RenderRequest; output: Picture };
}

export interface Request<Call extends keyof Calls = keyof Calls> {
  call: Call;
  input: Calls[Call]["input"];
  file: PdfFile;
  budget: PageBudget;
}

export type Reply = { rssBytes: number } & ({ output: unknown } | { error: string; isUserError: boolean });

/** The file descriptor on which a reader's watchdog writes why it is about to kill the process. */
export const EXIT_REASON_FD = 4;
/** How that reason begins after a time-out. */
export const TIMED_OUT = "took more than";
