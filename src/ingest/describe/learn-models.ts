// Learns which variants a manual covers. Nothing is taken for a model unless the manual presents it as one.

import { elementText } from "../../manual/element.js";
import type { Table } from "../../manual/table.js";
import { columnHeadings } from "../../manual/tables/rows.js";
import { STANDARDS_BODY } from "../../text/codes/find-codes.js";
import { squash } from "../../text/fold.js";
import { LIST_SEPARATOR, MODEL_WORD } from "../../text/model-names.js";
import { tally } from "../../text/tally.js";
import { leadingUnit } from "../../text/units.js";
import { hasRole, type WorkingPage } from "../structure/working-page.js";

/** "K70V", "TH-9", "WM 906", or a bare number where a list of models has it. */
const CODED = String.raw`(?:[A-Z]{1,8}[- ]?\d{1,6}|\d{2,4}[A-Z])[A-Za-z\d]{0,8}(?:-[A-Z\d]{1,4})?`;
const NAME = String.raw`(?<![\p{L}\p{N}]|[\p{L}\p{N}][-.]|\d,(?=\d{3}))(?:${CODED}|\d{3,4})(?![\p{L}\p{N}]|[-.]\d|-[A-Z]|,\d{3})`;
const NAMES = new RegExp(NAME, "gu");
const LIST = new RegExp(`^(?:${NAME}${LIST_SEPARATOR}{0,2})+`, "u");
const ANNOUNCEMENT = new RegExp(String.raw`${MODEL_WORD}\s*[:：]?\s*`, "giu");
const MODEL_HEADING = new RegExp(String.raw`^(?:[\p{L}-]+\s){0,2}${MODEL_WORD}[:*\s]*$`, "iu");
/** Standards, revisions and document numbers have the shape of a model. */
const NO_MODEL = new RegExp(
  String.raw`^(?:${STANDARDS_BODY}|IP|RS|REV|NO|TM|TB|FORM|PAGE|R|V|[A-Z]{5,} |${MODEL_WORD})[- ]?\d`,
  "iu",
);
/** The pages on which a manual announces its models. */
const FRONT_PAGES = 2;
const MIN_HEADINGS_NAMING = 3;
/** An announced list is read this far. */
const MAX_LIST_CHARS = 400;
const MAX_MODELS = 80;

/** "230V", "50HZ". One other letter after a number, as in "310L" or "580N", is more often a model's than a unit. */
function isRating(name: string): boolean {
  const [, letters = ""] = /^\d+(\p{L}+)$/u.exec(name) ?? [];
  return letters.length === 1 ? /[VWAK]/.test(letters) : leadingUnit(letters)?.length === letters.length;
}

const namesIn = (text: string): string[] =>
  (text.match(NAMES) ?? []).filter((name) => !NO_MODEL.test(name) && !isRating(name));
const familyOf = (name: string): string => /^\D*/.exec(name)?.[0] ?? "";

export function learnModels(workingPages: WorkingPage[], bodySize: number, documentId = ""): string[] {
  const elements = workingPages.flatMap(({ page }) => page.elements);
  const tables = elements.filter((element) => element.type === "table");
  const labels = [...new Set(elements.filter(hasRole("heading", "header", "footer")).map(({ text }) => text))];
  const headers = tables.flatMap(({ cells, caption = "" }) => [
    caption,
    ...cells.filter(({ header }) => header).map(({ text }) => text),
  ]);
  const front = workingPages.slice(0, FRONT_PAGES).map(({ page }) =>
    page.elements
      .filter(hasRole("heading", "body"))
      .map(({ text }) => text)
      .join("\n"),
  );
  const stated = [
    ...[...front, ...labels, ...headers].flatMap(announcedIn),
    ...modelsOnCover(displayLines(workingPages[0], bodySize), [...labels, ...headers]),
  ];
  const families = new Set(stated.map(familyOf).filter(Boolean));
  const isOfKnownFamily = (name: string): boolean => families.has(familyOf(name));
  // A table of accessories has a "Model" column too, so a name from one table needs a known family, or more tables.
  const inTables = tally(tables.flatMap((table) => [...new Set(namesInModelCells(table))]));
  const recurring = [...inTables]
    .filter(([name, count]) => isOfKnownFamily(name) || count >= (stated.length ? 3 : 2))
    .map(([name]) => name);
  const names = [...stated, ...recurring, ...labels.flatMap(namesIn).filter(isOfKnownFamily)];
  const spellings = new Map(names.toReversed().map((name) => [squash(name), name]));
  spellings.delete(squash(documentId));
  return [...new Set(names.flatMap((name) => spellings.get(squash(name)) ?? []))].slice(0, MAX_MODELS);
}

/** The cover's large or bold lines, without the asides in brackets. */
function displayLines(cover: WorkingPage | undefined, bodySize: number): string[] {
  return [...(cover?.typographies ?? [])]
    .filter(([, { size, bold }]) => size > bodySize || (bold && size === bodySize))
    .map(([element]) => elementText(element).replace(/\([^)]*:[^)]*\)/g, ""));
}

/** OCR and tight type lose the spaces of "410,520, 730". Alone, "410,520" is one number. */
const withListSpaces = (text: string): string =>
  text.replace(/\d{3,4}(?:,\s*\d{3,4}){2,}/g, (list) => (/,\s|\d{4}/.test(list) ? list.replace(/,\s*/g, ", ") : list));

/** "Models 410, 520 and 730". */
function announcedIn(printed: string): string[] {
  const text = withListSpaces(printed);
  return [...text.matchAll(ANNOUNCEMENT)].flatMap((match) =>
    namesIn(LIST.exec(text.slice(match.index + match[0].length, match.index + MAX_LIST_CHARS))?.[0] ?? ""),
  );
}

/** The cover's codes that share their letters with another. Failing those, the first code that several headings name. */
function modelsOnCover(cover: string[], labels: string[]): string[] {
  const named = tally(labels.flatMap(namesIn));
  const codes = cover.flatMap(namesIn).filter((name) => /^[A-Z]/.test(name));
  const hasSibling = (name: string): boolean =>
    codes.some((other) => other !== name && familyOf(other) === familyOf(name));
  const variants = codes.filter(hasSibling);
  return variants.length ? variants : codes.filter((name) => (named.get(name) ?? 0) >= MIN_HEADINGS_NAMING).slice(0, 1);
}

/** The cells under, or beside, a cell that says "Model". */
function namesInModelCells(table: Table): string[] {
  const listed = (cells: Table["cells"]): string[] => {
    const lists = cells
      .filter(({ text }) => text)
      .map(({ text }) => (LIST.exec(text)?.[0] === text ? namesIn(text) : []));
    return lists.filter((names) => names.length).length >= Math.max(2, lists.length / 2) ? lists.flat() : [];
  };
  const headings = columnHeadings(table);
  return table.cells
    .filter(({ text }) => MODEL_HEADING.test(text))
    .flatMap((key) => [
      ...listed(table.cells.filter(({ row, col }) => row === key.row && col > key.col)),
      ...listed(
        table.cells.filter(({ row, col }) => row > key.row && col === key.col && headings[col]?.at(-1) === key.text),
      ),
      ...listed(
        table.cells.filter(
          ({ row, col }) => row === key.row + key.rowspan && col >= key.col && col < key.col + key.colspan,
        ),
      ),
    ]);
}
