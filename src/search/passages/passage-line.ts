import type { Element } from "../../manual/element.js";
import type { RowValue, TableRow } from "../../manual/tables/rows.js";

/** The smallest unit that search matches and quotes: a table row, or a sentence of one of a page's lines. */
export interface PassageLine {
  element: Element;
  /** Its own words. */
  text: string;
  /** Empty when it applies to any model. */
  models: string[];
  /** Set on a sentence that is not the first of its paragraph, step or cell. */
  follows?: boolean;
  /** Set when it is from a language model's description of the element. */
  byLanguageModel?: true;
  /** Set when it is a table row or a piece of one. */
  place?: RowPlace;
}

interface RowPlace {
  /** The same for all the pieces of a row. */
  row: TableRow;
  /** What identifies the row: its group rows, the cells that span into it and, for a piece, its first cells. */
  groups: string[];
  columns: string[];
  /** The cells to quote. Absent for a sentence of a long row's prose; that row's short cells are a line before it. */
  cells?: RowValue[];
}

/** A line's row labels, column headings and models. */
export const labelsOf = ({ place, models }: PassageLine): string[] =>
  place ? [...place.groups, ...place.columns, ...models] : models;
