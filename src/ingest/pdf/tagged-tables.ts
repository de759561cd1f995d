import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Box } from "../../manual/box.js";
import { union } from "../geometry/box.js";
import type { TaggedTable } from "../geometry/page-geometry.js";
import type { DrawnWord } from "./words.js";

interface Tag {
  role?: string;
  children?: Tag[];
  /** A leaf's marked sequence, as "p12R_mc3". */
  id?: string;
  rowSpan?: number;
  colSpan?: number;
}

/** The tables that the page's structure tags declare. A page with no tagged text costs nothing. */
export async function readTaggedTables(page: PDFPageProxy, words: readonly DrawnWord[]): Promise<TaggedTable[]> {
  const boxes = new Map<number, Box>();
  for (const { word, setting } of words) {
    if (setting.mark !== undefined) boxes.set(setting.mark, union([boxes.get(setting.mark) ?? word.bbox, word.bbox]));
  }
  if (boxes.size === 0) return [];
  const root: Tag | null = await page.getStructTree().catch(() => null);
  const boxesUnder = (tag: Tag): Box[] => {
    const box = boxes.get(Number(tag.id?.split("_mc")[1]));
    return box ? [box] : (tag.children ?? []).flatMap(boxesUnder);
  };
  const cellOf = (tag: Tag): TaggedTable["rows"][number][number] => {
    const text = boxesUnder(tag);
    const spans = { rowspan: tag.rowSpan ?? 1, colspan: tag.colSpan ?? 1 };
    return { bbox: text.length > 0 ? union(text) : undefined, header: tag.role === "TH", ...spans };
  };
  return outermost(root ?? {}, ["Table"])
    .map((table) => ({ rows: outermost(table, ["TR"]).map((row) => outermost(row, ["TH", "TD"]).map(cellOf)) }))
    .filter(({ rows }) => rows.length > 0);
}

function outermost(parent: Tag, roles: string[]): Tag[] {
  return (parent.children ?? []).flatMap((tag) => (roles.includes(tag.role ?? "") ? [tag] : outermost(tag, roles)));
}
