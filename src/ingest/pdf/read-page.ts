// The steps from a page's operator list to its geometry.
import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { rounded } from "../geometry/box.js";
import { condenseDrawings } from "../geometry/drawings.js";
import type { Link, PageGeometry } from "../geometry/page-geometry.js";
import { joinDashes } from "./dashes.js";
import { resolveDestination } from "./destinations.js";
import { markHidden } from "./hidden-text.js";
import { type IsLayerVisible, interpret } from "./interpret.js";
import { type Matrix, transformBox } from "./matrix.js";
import { indexPaintedAreas } from "./painted-areas.js";
import { readTaggedTables } from "./tagged-tables.js";
import { buildWords } from "./words.js";

export async function readPage(
  pdf: PDFDocumentProxy,
  number: number,
  isLayerVisible: IsLayerVisible,
): Promise<PageGeometry> {
  const page = await pdf.getPage(number);
  try {
    const { width, height, transform } = page.getViewport({ scale: 1 });
    const toDisplayed = transform as Matrix;
    const { glyphs, shapes } = interpret(
      await page.getOperatorList(),
      toDisplayed,
      [0, 0, width, height],
      isLayerVisible,
    );
    const areasAt = indexPaintedAreas(shapes.paintedAreas, height);
    const words = buildWords(glyphs, areasAt);
    markHidden(words, areasAt);
    const images = shapes.finishImages().map(rounded);
    return {
      page: number,
      width,
      height,
      words: words.map(({ word }) => word),
      rules: joinDashes(shapes.rules),
      fills: shapes.fills.map(({ bbox, color }) => ({ bbox: rounded(bbox), color })),
      images,
      drawings: condenseDrawings(shapes.drawings),
      links: await readLinks(pdf, page, toDisplayed),
      taggedTables: await readTaggedTables(page, words),
    };
  } finally {
    page.cleanup();
  }
}

async function readLinks(pdf: PDFDocumentProxy, page: PDFPageProxy, toDisplayed: Matrix): Promise<Link[]> {
  const links: Link[] = [];
  for (const { subtype, dest, rect } of await page.getAnnotations().catch(() => [])) {
    const destination = subtype === "Link" && (await resolveDestination(pdf, dest));
    if (destination) links.push({ bbox: rounded(transformBox(toDisplayed, rect)), page: destination.page });
  }
  return links;
}
