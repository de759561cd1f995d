import type { PageGeometry } from "../geometry/page-geometry.js";
import type { PdfDocument } from "../pdf/document.js";

export interface Recogniser {
  /** The page with what OCR reads in it. A sound text layer is kept, unless `replaceText` is set. */
  recognise(pdf: PdfDocument, page: PageGeometry, replaceText: boolean): Promise<PageGeometry>;
  close(): Promise<void>;
}

/** `language` is a Tesseract code such as "eng" or "deu+eng", or the path of its data. */
export async function openRecogniser(_language: string): Promise<Recogniser> {
  throw new Error("Not built yet.");
}
