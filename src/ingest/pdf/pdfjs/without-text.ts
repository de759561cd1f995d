import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { OPS } from "./load.js";

interface RenderingPage {
  _intentStates: Map<string, { operatorList: { fnArray: number[] } }>;
}

/**
 * An `operationsFilter` for `page.render` that leaves the text out. The filter is given only an index, into a list that
 * is private: the one from `getOperatorList` is optimised differently.
 */
export function withoutText(page: PDFPageProxy): (index: number) => boolean {
  const { _intentStates: states } = page as unknown as RenderingPage;
  return (index) => states.values().next().value?.operatorList.fnArray[index] !== OPS.showText;
}
