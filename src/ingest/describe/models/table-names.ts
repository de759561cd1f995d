// The rows and columns of tables that consist of names.
import type { Cell } from "../../../manual/cell.js";
import type { Page } from "../../../manual/page.js";
import type { Table } from "../../../manual/table.js";
import { cellsStarting } from "../../../manual/tables/cells.js";
import { MODEL_WORD } from "../../../text/model-names.js";
import { ratingListsIn } from "../../../text/model-ratings.js";
import { wholeWord } from "../../../text/word-lists.js";
import { hasRole } from "../../structure/working-page.js";
import type { NameFinder } from "./names.js";

/** A row or a column of names. */
export interface NameAxis {
  names: string[];
  /** Whether a cell such as "Model" or "Pump model" heads it. */
  saysModel: boolean;
  /** Whether its names head the columns, as in a table of specifications. */
  headsColumns: boolean;
  /** Whether they do so on a page of specifications, and are too long for bolt sizes, terminals or channels. */
  headsSpecifications?: boolean;
}

const MODEL_HEADING = new RegExp(String.raw`^(?:[\p{L}\d-]+\s?){0,2}?${MODEL_WORD}[:*\s]*$`, "iu");
const LEADING_MODEL_WORD = new RegExp(String.raw`^${MODEL_WORD}\s*`, "iu");
const SPECIFICATIONS = new RegExp(
  wholeWord((of) => of.models?.specifications),
  "iu",
);
const LONG_CODE = /\p{L}{2}.*\d{2}/u;
/** A longer cell is no heading. */
const MAX_HEADING_CHARS = 40;
/** Group rows and notes stand among the names, so not every cell of an axis is one. */
const MIN_NAMED_SHARE = 0.5;

const saysModel = ({ text }: Cell): boolean => text.length <= MAX_HEADING_CHARS && MODEL_HEADING.test(text);

export function nameAxes({ elements }: Page, finder: NameFinder): NameAxis[] {
  const titles = elements.filter(hasRole("heading", "header")).map(({ text }) => text);
  return elements
    .filter((element) => element.type === "table")
    .flatMap((table) => {
      const isSpecification = [table.caption ?? "", ...titles].some((title) => SPECIFICATIONS.test(title));
      return axesOf(table, finder).map((axis) => ({
        ...axis,
        headsSpecifications: isSpecification && axis.headsColumns && axis.names.every((name) => LONG_CODE.test(name)),
      }));
    });
}

function axesOf({ cells }: Table, finder: NameFinder): NameAxis[] {
  const filled = cells.filter(({ text }) => text);
  const axisOf = (line: Cell[], key: Cell | undefined, headsColumns: boolean): NameAxis[] => {
    const lists = line.map(({ text }) => {
      const names = finder.inCell(text.replace(LEADING_MODEL_WORD, ""));
      return names.length || !key ? names : finder.inWords(text);
    });
    const named = lists.filter((names) => names.length).length;
    const isAxis = named >= Math.max(key ? 1 : 2, MIN_NAMED_SHARE * line.length);
    return isAxis ? [{ names: [...new Set(lists.flat())], saysModel: !!key, headsColumns }] : [];
  };
  const rows = cellsStarting(filled).flatMap((row) => {
    const key = row.find(saysModel);
    const over = filled.find((cell) => saysModel(cell) && cell.colspan > 1 && cell.row + cell.rowspan === row[0]?.row);
    if (key) return axisOf(row.slice(row.indexOf(key) + 1), key, true);
    if (over)
      return axisOf(
        row.filter(({ col }) => over.col <= col && col < over.col + over.colspan),
        over,
        true,
      );
    return row.some(({ header }) => header)
      ? axisOf(
          row.filter(({ col }) => col > 0),
          undefined,
          true,
        )
      : [];
  });
  const columns = [...new Set(filled.map(({ col }) => col))].flatMap((col) => {
    const column = filled.filter((cell) => cell.col === col);
    const key = column.findLast(({ header }) => header) ?? column[0];
    const hasKey = key !== undefined && saysModel(key) && !rows.some((axis) => axis.saysModel);
    return axisOf(
      column.filter((cell) => !cell.header && !saysModel(cell)),
      hasKey ? key : undefined,
      false,
    );
  });
  return [...rows, ...columns];
}

/** The ratings that head a table's columns, one to a cell, in the unit that the first has. */
export function ratingAxes({ cells }: Table): NameAxis[] {
  const filled = cells.filter(({ text }) => text);
  const keyed = filled.filter(saysModel);
  const lines = [
    ...cellsStarting(filled.filter(({ header }) => header)).map((line) => ({ line, headsColumns: true })),
    ...keyed.map((key) => ({ line: filled.filter(({ col }) => col === key.col), headsColumns: false })),
  ];
  return lines.flatMap(({ line, headsColumns }) => {
    const firsts = line.flatMap(({ text }) => ratingListsIn(text).filter(({ start }) => start === 0));
    const names = firsts
      .filter(({ unit, ranges }) => unit === firsts[0]?.unit && new Set(ranges.flat()).size === 1)
      .map(({ text, ranges }) => `${ranges[0]?.[0]} ${text.replace(/[^\p{L}]/gu, "")}`);
    return new Set(names).size > 1 ? { names: [...new Set(names)], saysModel: line.some(saysModel), headsColumns } : [];
  });
}
