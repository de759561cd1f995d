import type { TableContent } from "../../manual/table.js";
import type { PageGeometry, Word } from "../geometry/page-geometry.js";

export interface FoundTable {
  content: TableContent;
  /** The page's words that the table holds, its caption and footnotes too: the same objects, each in one table. */
  words: Word[];
}

/** Every table of a page whose main text is upright, from top to bottom. */
export function findTables(_page: PageGeometry): FoundTable[] {
  return [];
}
