// Learns which variants a manual covers. Nothing is taken for a model unless the manual presents it as one.
import { elementText } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import type { Table } from "../../manual/table.js";
import { columnHeadings } from "../../manual/tables/rows.js";
import { squash } from "../../manual/wording.js";
import { hasRole, tally } from "../structure/sheet.js";

export const MODEL_WORD = String.raw`(?:models?|modelle?|modèles?|modelos?|modell[oi]|modellen|型号|型號)(?:\s+(?:nos?\.?|numbers?|name))?`;
export const CONNECTOR = String.raw`(?:\s*(?:[,;/&、]|and|or|und|oder|et|ou|y|e|to|through|bis|[-–](?=\s))\s*|\s+)`;
/** "L70V", "TH-9", "PWM 906", or a bare number where a list of models has it. */
const CODED = String.raw`(?:[A-Z]{1,8}[- ]?\d{1,6}|\d{2,4}[A-Z])[A-Za-z\d]{0,8}(?:-[A-Z\d]{1,4})?`;
const NAME = String.raw`(?<![\p{L}\p{N}]|[\p{L}\p{N}][-.]|\d,(?=\d{3}))(?:${CODED}|\d{3,4})(?![\p{L}\p{N}]|[-.]\d|,\d{3})`;
const NAMES = new RegExp(NAME, "gu");
const LIST = new RegExp(`^(?:${NAME}${CONNECTOR}{0,2})+`, "u");
const ANNOUNCEMENT = new RegExp(String.raw`(?<!\p{L})${MODEL_WORD}\s*[:：]?\s*`, "giu");
const MODEL_HEADING = new RegExp(String.raw`^(?:[\p{L}-]+\s){0,2}${MODEL_WORD}[:*\s]*$`, "iu");
/** Standards, revisions and ratings have the shape of a model. */
const NO_MODEL =
  /^(?:ISO|IEC|EN|DIN|ANSI|UL|SAE|NFPA|CSA|ASME|IP|RS|REV|NO|TM|TB|FORM|PAGE|R|V|MODELS?|[A-Z]{5,} )[- ]?\d|^\d+(?:V|W|A|HZ|KW|HP|VAC|VDC|MM|KB|MB|K)$/i;
const COVER_PAGES = 2;
const MAX_MODELS = 80;

const namesIn = (text: string): string[] => (text.match(NAMES) ?? []).filter((name) => !NO_MODEL.test(name));
const familyOf = (name: string): string => /^\D*/.exec(name)?.[0] ?? "";
const isCoded = (name: string): boolean => /[A-Z]/.test(name);

export function learnModels(pages: Page[]): string[] {
  const elements = pages.flatMap((page) => page.elements);
  const tables = elements.filter((element) => element.type === "table");
  const cover = pages
    .slice(0, COVER_PAGES)
    .flatMap((page) => (page.kind === "content" ? page.elements.map(elementText) : []));
  const labels = [...new Set(elements.filter(hasRole("heading", "header", "footer")).map(({ text }) => text))];
  const headers = tables.flatMap(({ cells, caption = "" }) => [
    caption,
    ...cells.filter(({ header }) => header).map(({ text }) => text),
  ]);
  const announced = [cover.join(" "), ...labels, ...headers].flatMap(announcedIn);
  const names = [...announced, ...confirmed(cover, [...labels, ...headers]), ...tables.flatMap(tabledIn)];
  const families = new Set(names.filter(isCoded).map(familyOf));
  const kin = labels.flatMap(namesIn).filter((name) => isCoded(name) && families.has(familyOf(name)) && familyOf(name));
  const spellings = new Map([...names, ...kin].reverse().map((name) => [squash(name), name]));
  return [...new Set([...names, ...kin].map((name) => spellings.get(squash(name)) as string))].slice(0, MAX_MODELS);
}

/** "Models 410, 520 and 730". */
function announcedIn(text: string): string[] {
  return [...text.matchAll(ANNOUNCEMENT)].flatMap((match) =>
    namesIn(LIST.exec(text.slice(match.index + match[0].length, match.index + 400))?.[0] ?? ""),
  );
}

/** A code on the cover is a model when headings name it, or when the cover lists it beside its kin. */
function confirmed(cover: string[], labels: string[]): string[] {
  const named = tally(labels.flatMap(namesIn));
  return cover
    .flatMap((text) => text.split("\n"))
    .filter((line) => line.length < 200)
    .flatMap((line) => namesIn(line).filter(isCoded))
    .filter((name, _, all) => {
      const hasKin = all.some((other) => other !== name && familyOf(other) === familyOf(name) && familyOf(name));
      return (named.get(name) ?? 0) >= (hasKin ? 1 : 3) || (hasKin && all.length <= 12);
    });
}

/** The cells under, or beside, a cell that says "Model". */
function tabledIn(table: Table): string[] {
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
