import type { Element } from "../../manual/element.js";
import type { RowValue, TableRow } from "../../manual/tables/rows.js";

/** The least that can be quoted: a sentence, a step, a table row or an entry of a legend. */
export interface PassageLine {
  element: Element;
  /** Its own words. */
  text: string;
  /** Empty when it applies to any model. */
  models: string[];
  /** Set on a sentence that is not the first of its paragraph, step or cell. */
  follows?: boolean;
  /** Set when a language model wrote it of the element. */
  byLanguageModel?: true;
  /** Set when it is a table row or a piece of one. */
  place?: RowPlace;
}

interface RowPlace {
  /** The same for all the pieces of a row. */
  row: TableRow;
  /** What says which row it is: its group rows, the cells that span into it and, for a piece, its first cells. */
  groups: string[];
  columns: string[];
  /** The cells to quote. Absent for a sentence of a long row's prose; that row's short cells are a line before it. */
  cells?: RowValue[];
}

/** What a line cannot be read without, beside the headings over it. */
export const labelsOf = ({ place, models }: PassageLine): string[] =>
  place ? [...place.groups, ...place.columns, ...models] : models;
