import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";

export interface Destination {
  page: number;
  /** In the page's user space, where the destination gives them. */
  x?: number;
  y?: number;
}

/** Where a link or a bookmark leads. Undefined when it is broken or leaves the document. */
export async function resolveDestination(pdf: PDFDocumentProxy, target: unknown): Promise<Destination | undefined> {
  try {
    const explicit = typeof target === "string" ? await pdf.getDestination(target) : target;
    if (!Array.isArray(explicit)) return undefined;
    const [ref, fit, ...numbers] = explicit;
    const page = Number.isInteger(ref) ? ref + 1 : (pdf.cachedPageNumber(ref) ?? (await pdf.getPageIndex(ref)) + 1);
    if (page < 1 || page > pdf.numPages) return undefined;
    const [x, y] = topLeftOf(fit?.name, numbers);
    return { page, x: x ?? undefined, y: y ?? undefined };
  } catch {
    return undefined;
  }
}

/** Each type of explicit destination lists its coordinates in its own order. */
function topLeftOf(fit: string | undefined, numbers: (number | null)[]): (number | null | undefined)[] {
  if (fit === "XYZ") return numbers;
  if (fit === "FitR") return [numbers[0], numbers[3]];
  return fit === "FitH" || fit === "FitBH" ? [null, numbers[0]] : [];
}
