// Charts are traced in a picture of the page without its text. There a line is the same whether the PDF draws it as a
// stroke, a thin rectangle or a part of an image, and what is clipped or painted over is gone.
import type { PageGeometry } from "../geometry/page-geometry.js";
import type { GreyImage, PdfDocument } from "../pdf/document.js";
import { PX_PER_PT } from "./ink.js";
import { mayHoldChart } from "./may-hold-chart.js";

/** The size of A2. A larger sheet would take hundreds of megabytes to trace. */
const MAX_PAGE_PT2 = 2_100_000;

/** The page without its text, if it may hold a flow chart. */
export async function readLineArt(pdf: PdfDocument, page: PageGeometry): Promise<GreyImage | undefined> {
  if (page.width * page.height > MAX_PAGE_PT2 || !mayHoldChart(page)) return undefined;
  // A page with a damaged image is still read, and its chart is then a drawing like any other.
  return pdf.renderLineArt(page.page, PX_PER_PT).catch(() => undefined);
}
