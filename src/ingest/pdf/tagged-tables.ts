import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Box } from "../../manual/box.js";
import { union } from "../geometry/box.js";
import type { TaggedTable } from "../geometry/page-geometry.js";
import type { DrawnWord } from "./words.js";

interface StructElement {
  role?: string;
  children?: StructElement[];
  /** A leaf's page and marked-content identifier, as "p12R_mc3". */
  id?: string;
  rowSpan?: number;
  colSpan?: number;
}

/** The tables that the page's structure tree declares. A page with no tagged text costs nothing. */
export async function readTaggedTables(page: PDFPageProxy, words: readonly DrawnWord[]): Promise<TaggedTable[]> {
  const boxes = new Map<number, Box>();
  for (const { word, span } of words) {
    if (span.mcid !== undefined) boxes.set(span.mcid, union([boxes.get(span.mcid) ?? word.bbox, word.bbox]));
  }
  if (boxes.size === 0) return [];
  const root: StructElement | null = await page.getStructTree().catch(() => null);
  const boxesUnder = (element: StructElement): Box[] => {
    const box = boxes.get(Number(element.id?.split("_mc")[1]));
    return box ? [box] : (element.children ?? []).flatMap(boxesUnder);
  };
  const cellOf = (element: StructElement): TaggedTable["rows"][number][number] => {
    const text = boxesUnder(element);
    const spans = { rowspan: element.rowSpan ?? 1, colspan: element.colSpan ?? 1 };
    return { bbox: text.length > 0 ? union(text) : undefined, header: element.role === "TH", ...spans };
  };
  return outermost(root ?? {}, ["Table"])
    .map((table) => ({ rows: outermost(table, ["TR"]).map((row) => outermost(row, ["TH", "TD"]).map(cellOf)) }))
    .filter(({ rows }) => rows.length > 0);
}

function outermost(parent: StructElement, roles: string[]): StructElement[] {
  return (parent.children ?? []).flatMap((element) =>
    roles.includes(element.role ?? "") ? [element] : outermost(element, roles),
  );
}
