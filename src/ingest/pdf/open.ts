import type { PdfDocument } from "./document.js";

/** Opens a PDF in this process. A missing, empty, damaged or locked file is a UserError. */
export async function openPdf(_path: string, _password?: string): Promise<PdfDocument> {
  throw new Error("Not built yet.");
}
