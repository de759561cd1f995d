// The rows and columns of tables that consist of names.
import type { Cell } from "../../../manual/cell.js";
import type { Page } from "../../../manual/page.js";
import type { Table } from "../../../manual/table.js";
import { cellsStarting, coversColumn } from "../../../manual/tables/cells.js";
import { MODEL_WORD } from "../../../text/model-mentions.js";
import { ratingListsIn } from "../../../text/model-ratings.js";
import { wholeWord } from "../../../text/word-lists.js";
import { hasRole } from "../../structure/working-page.js";
import { areRelated, type NameFinder } from "./names.js";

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
  const keys = filled.filter(saysModel);
  const rows = cellsStarting(filled).flatMap((row) => {
    const beside = row.find((cell) => keys.includes(cell));
    const over = keys.find((key) => key.colspan > 1 && key.row + key.rowspan === row[0]?.row);
    const key = beside ?? over;
    if (!key && !row.some(({ header }) => header)) return [];
    const line = row.filter(({ col }) => (over && !beside ? coversColumn(over, col) : col > (beside?.col ?? 0)));
    return { names: namesAlong(line, !!key, finder), saysModel: !!key, headsColumns: true };
  });
  const columns = [...new Set(filled.map(({ col }) => col))].map((col) => {
    const column = filled.filter((cell) => cell.col === col);
    const hasKey = keys.includes((column.findLast(({ header }) => header) ?? column[0]) as Cell);
    const line = column.filter((cell) => !cell.header && !keys.includes(cell));
    return { names: namesAlong(line, hasKey, finder), saysModel: hasKey, headsColumns: false };
  });
  return [...rows, ...columns].filter(({ names }) => names.length);
}

/** The names in these cells, if most of them hold some. Names in words count only where the table says "Model". */
function namesAlong(line: Cell[], saysModel: boolean, finder: NameFinder): string[] {
  const lists = line.map(({ text }) => {
    const codes = finder.inCell(text.replace(LEADING_MODEL_WORD, ""));
    return codes.length || !saysModel ? codes : finder.inWords(text);
  });
  if (lists.filter((names) => names.length).length < Math.max(saysModel ? 1 : 2, MIN_NAMED_SHARE * line.length))
    return [];
  const names = [...new Set(lists.flat())];
  // "Remarks" after "KX40" and "KX55" heads a column too.
  const alike = names.filter(
    (name) => /\d/.test(name) || names.some((other) => other !== name && areRelated(name, other)),
  );
  return alike.length ? alike : names;
}

/** The ratings that head a table's columns or stand under "Model", one to a cell, in the unit that the first has. */
export function ratingAxes({ cells }: Table): Pick<NameAxis, "names" | "saysModel">[] {
  const filled = cells.filter(({ text }) => text);
  const lines = [
    ...cellsStarting(filled.filter(({ header }) => header)),
    ...filled.filter(saysModel).map((key) => filled.filter(({ col }) => col === key.col)),
  ];
  return lines.flatMap((line) => {
    const firsts = line.flatMap(({ text }) => ratingListsIn(text).filter(({ start }) => start === 0));
    const names = firsts
      .filter(({ unit, ranges }) => unit === firsts[0]?.unit && new Set(ranges.flat()).size === 1)
      .map(({ text, ranges }) => `${ranges[0]?.[0]} ${text.replace(/[^\p{L}]/gu, "")}`);
    return new Set(names).size > 1 ? { names: [...new Set(names)], saysModel: line.some(saysModel) } : [];
  });
}
