// The cells and sentences of a page, each with the headings, units and models that give its values their meaning.

import { type Occurrence, occurrencesOn } from "../codes/occurrences.js";
import type { Line } from "../manual/lines.js";
import { isInTable, pageLines, shownText, titlesOver } from "../manual/lines.js";
import type { Page } from "../manual/page.js";
import { type RowValue, rowProse, type TableRow } from "../manual/tables/rows.js";
import { memoize } from "../text/memoize.js";
import { decimalMarkOf } from "../text/numbers.js";
import type { Quantity } from "../text/quantities.js";
import { sentencesOf } from "../text/sentences.js";
import type { UnitSymbol } from "../text/unit-symbols.js";
import { headsUnitColumn, unitsNamedIn } from "../text/units.js";
import { readValues, type Value } from "../text/values.js";
import { anyWord } from "../text/word-lists.js";
import { termsAround } from "./terms.js";

/** A table's cell, or a sentence. */
export interface Place {
  line: Line;
  col?: number;
  text: string;
  /** The sentence, or the cell with its row's labels and its column's headings. */
  shown: string;
  values: Value[];
  /** Codes that are only whole with their headings or their row, such as an SPN and its FMI. */
  impliedCodes: string[];
  /** The units that a heading, a label or a neighbour gives to a number that has none of its own. */
  impliedUnits: Map<Value, UnitSymbol[]>;
  /** Empty when it holds for any model. */
  models: string[];
  /** The terms of its sentence, or of its row's labels and its column's headings. */
  ownTerms: Set<string>;
  /** Those, and the terms of the titles over it. */
  terms: Set<string>;
  /** Those, and the terms of the text just around it, where a sentence's subject may have been named. */
  nearTerms: Set<string>;
}

/** In "10, 20 or 30 mm" and "50/60 Hz" the last number's unit is that of all. */
const LIST_LINK = new RegExp(
  String.raw`^\s?(?:[x×/,]|,? ?${anyWord((of) => [of.grammar?.and, of.grammar?.or])}|\+/)?\s?$`,
  "u",
);
/** Other cells of a row are shown beside a value up to this length; longer ones are descriptions, not labels. */
const MAX_LABEL_CHARS = 80;
/** A row is named by its first columns, such as a frame and its variant. Bare numbers further on are values. */
const KEY_COLUMNS = 2;

interface Reader {
  valuesOf(text: string): Value[];
  termsOf(texts: string[]): string[];
}

export function placesOn(page: Page, language: string): Place[] {
  const reader = cachingReader(language);
  const implied = occurrencesOn(page, () => []);
  return pageLines(page).flatMap((line, index, lines) => {
    const codes = implied.filter((found) => found.line === line);
    const titles = reader.termsOf([...titlesOver(line), ...line.element.model_applicability]);
    const around = line.row ? [] : reader.termsOf([line.text, lines[index - 1]?.text ?? ""]);
    return (line.row ? cellsOf(line, line.row, codes, reader) : sentencesIn(line, codes, reader)).map((place) => ({
      ...place,
      terms: new Set([...place.ownTerms, ...titles]),
      nearTerms: new Set([...place.ownTerms, ...titles, ...around]),
    }));
  });
}

/** Every cell is read with its headings, so each text is read many times over. */
function cachingReader(language: string): Reader {
  const mark = decimalMarkOf(language);
  const read = memoize((text) => {
    const values = readValues(text, mark);
    return { values, terms: termsAround(text, values, language) };
  });
  return { valuesOf: (text) => read(text).values, termsOf: (texts) => texts.flatMap((text) => read(text).terms) };
}

type PlaceWithoutContext = Omit<Place, "terms" | "nearTerms">;

function sentencesIn(line: Line, codes: Occurrence[], { valuesOf, termsOf }: Reader): PlaceWithoutContext[] {
  return sentencesOf(line.text).map((text) => ({
    line,
    text,
    shown: text,
    values: valuesOf(text),
    impliedCodes: valuesOf(text).length ? codes.map(({ code }) => code) : [],
    impliedUnits: impliedUnitsOf(text, valuesOf(text), []),
    models: line.element.model_applicability,
    ownTerms: new Set(termsOf([text])),
  }));
}

function cellsOf(line: Line, row: TableRow, codes: Occurrence[], { valuesOf, termsOf }: Reader): PlaceWithoutContext[] {
  const labels = row.values.filter(({ text }, index) => index < KEY_COLUMNS || /\p{L}/u.test(text));
  const ofRow = termsOf([
    ...row.path,
    ...(row.values[0]?.headings ?? []),
    ...labels.map(({ text }) => text),
    ...codes.map(({ code }) => code),
  ]);
  return row.values.map((cell) => ({
    line,
    col: cell.col,
    text: cell.text,
    shown: isInTable(line) ? cellProse(cell, row) : shownText(line),
    values: valuesOf(cell.text),
    impliedCodes: codes.filter(({ col }) => col === cell.col).map(({ code }) => code),
    impliedUnits: impliedUnitsOf(cell.text, valuesOf(cell.text), unitLabels(cell, row, line)),
    models: modelsOfCell(line, cell),
    ownTerms: new Set([...ofRow, ...termsOf([...cell.headings, cell.text])]),
  }));
}

const isFigures = (text: string): boolean => /^\W*\d/.test(text) || !/\p{L}/u.test(text);

function cellProse(cell: RowValue, row: TableRow): string {
  const labels = row.values.filter(
    (other, index) => other === cell || ((!index || !isFigures(other.text)) && other.text.length <= MAX_LABEL_CHARS),
  );
  return rowProse({ ...row, values: labels });
}

/** The lists of units that the cell's headings and its row's labels state; failing those, the table's caption. */
function unitLabels(cell: RowValue, row: TableRow, line: Line): UnitSymbol[][] {
  const unitsOf = (labels: string[]): UnitSymbol[][] => labels.map(unitsNamedIn).filter((units) => units.length);
  const labels = row.values
    .filter((other) => other !== cell && !isFigures(other.text) && other.text.length <= MAX_LABEL_CHARS)
    .map(({ text, headings }) => (headsUnitColumn(headings.at(-1) ?? "") ? `(${text})` : text));
  const near = unitsOf([...cell.headings, ...labels]);
  return near.length ? near : unitsOf([...row.path, ...titlesOver(line).slice(-1)]);
}

function impliedUnitsOf(text: string, values: Value[], labels: UnitSymbol[][]): Map<Value, UnitSymbol[]> {
  const bare = values.filter((value): value is Quantity => value.kind === "number" && !value.unit);
  // "41.7 (158)" under "gal (L)" takes the units in order.
  const implied = new Map<Value, UnitSymbol[]>(
    bare.map((value, index) => [
      value,
      labels.flatMap((units) => (units.length === bare.length ? units.slice(index, index + 1) : units)),
    ]),
  );
  for (const value of bare.toReversed()) {
    const next = values[values.indexOf(value) + 1];
    if (next?.kind !== "number" || !LIST_LINK.test(text.slice(value.end, next.start))) continue;
    if (next.unit || !implied.get(value)?.length)
      implied.set(value, next.unit ? [next.unit] : (implied.get(next) ?? []));
  }
  return implied;
}

function modelsOfCell({ element, row }: Line, { col }: RowValue): string[] {
  if (element.type !== "table" || !row) return element.model_applicability;
  const cell = element.cells.find((one) => one.col === col && one.row <= row.row && row.row < one.row + one.rowspan);
  const spanned = Array.from({ length: cell?.colspan ?? 1 }, (_, offset) => element.column_models?.[col + offset]);
  const ofColumns = spanned.every(Boolean) ? spanned.flatMap((models) => models ?? []) : undefined;
  const ofRow = element.row_models?.[row.row];
  const ofBoth = ofColumns?.filter((model) => ofRow?.includes(model));
  return (ofBoth?.length ? ofBoth : ofColumns) ?? ofRow ?? element.model_applicability;
}
