// Which models each element, row and column is for. The narrowest scope that names any wins.

import { type Element, isFurniture } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import type { Table } from "../../manual/table.js";
import { columnHeadings, tableRows } from "../../manual/tables/rows.js";
import { splitHeading, stepMarker } from "../../text/markers.js";
import { hasModelWord, type ModelReader } from "../../text/model-names.js";
import { tally } from "../../text/tally.js";
import { hasRole } from "../structure/working-page.js";

/** A paragraph that is for some models says so before a colon, or in brackets at its start. */
const LEAD = /^(?:[•–-]\s*)?(?:\(([^)]{1,80})\)|([^:\t]{1,80})[:\t])/;

/** A longer text is more than a list of models. */
const MAX_LIST_CHARS = 80;
/** A longer first cell is a description, not the row's label. */
const MAX_LABEL_CHARS = 120;
/** Models that this share of the running headers name are the manual's name, not a page's scope. */
const WHOLE_MANUAL_SHARE = 0.8;

/** A scope that names every model narrows nothing. */
function narrowest(scopes: string[][], { models }: ModelReader): string[] {
  return scopes.find((scope) => scope.length > 0 && scope.length < models.length) ?? [];
}

/** A line such as "b. 730, 940" is a heading however it is set: to miss it would give its tables the models before it. */
export function markModelHeadings(pages: Page[], reader: ModelReader): void {
  if (reader.models.length < 2) return;
  for (const block of pages.flatMap(({ kind, elements }) =>
    kind === "content" ? elements.filter(hasRole("body")) : [],
  )) {
    if (block.text.length > MAX_LIST_CHARS || block.text.includes("\t")) continue;
    const list = block.text.slice(stepMarker(block.text)?.text.length);
    const announced = list !== block.text || hasModelWord(list);
    if (announced && reader.isList(list) && reader.named(list).length) block.role = "heading";
  }
}

export function applyModels(pages: Page[], reader: ModelReader): void {
  if (reader.models.length < 2) return;
  const underHeadings = new Map<string[], string[]>();
  const ofPath = (path: string[]): string[] => {
    const models =
      underHeadings.get(path) ??
      narrowest(path.map((heading) => reader.named(splitHeading(heading).title)).reverse(), reader);
    underHeadings.set(path, models);
    return models;
  };
  const running = runningModels(pages, reader);
  for (const page of pages.filter(({ kind }) => kind === "content")) {
    const ofPage = running[page.page - 1] ?? [];
    for (const element of page.elements) {
      if (!isFurniture(element))
        element.model_applicability = narrowest(
          [ownModels(element, reader), ofPath(element.heading_path), ofPage],
          reader,
        );
    }
  }
}

/** The models in each page's header and footer. Those that the whole manual carries there are only its name. */
function runningModels(pages: Page[], reader: ModelReader): string[][] {
  const onPages = pages.map(({ elements, page_label }) => {
    const parts = elements.filter(hasRole("header", "footer")).flatMap(({ text }) => text.split("\t"));
    return [...new Set(parts.filter((text) => text !== page_label).flatMap((text) => reader.stated(text)))].sort();
  });
  const lists = tally(onPages.filter((models) => models.length).map((models) => models.join()));
  const total = [...lists.values()].reduce((sum, count) => sum + count, 0);
  return onPages.map((models) => ((lists.get(models.join()) ?? 0) > WHOLE_MANUAL_SHARE * total ? [] : models));
}

function ownModels(element: Element, reader: ModelReader): string[] {
  if (element.type === "table" || element.type === "figure") return reader.named(element.caption ?? "");
  if (element.type === "procedure" || element.text.includes("\n")) return [];
  if (hasRole("heading")(element)) return reader.named(splitHeading(element.text).title);
  const [, bracketed, lead = bracketed ?? ""] = LEAD.exec(element.text) ?? [];
  return reader.isList(lead) ? reader.named(lead) : [];
}

/** Rows and columns come after the tables are linked, because a later part inherits its groups and headings. */
export function applyTableModels(pages: Page[], reader: ModelReader): void {
  if (reader.models.length < 2) return;
  for (const table of pages.flatMap(({ elements }) => elements.filter((element) => element.type === "table"))) {
    const inherited = reader.named(table.inherited?.caption ?? "");
    table.model_applicability = narrowest(
      [reader.named(table.caption ?? ""), inherited, table.model_applicability],
      reader,
    );
    const columns = columnHeadings(table).map(
      (headings, col): Scope => [col, headings.map((text) => reader.stated(text)).reverse()],
    );
    table.column_models = narrowed(columns, reader);
    table.row_models = narrowed(rowScopes(table, reader), reader);
  }
}

/** A row's or column's number, and the lists of models that stand over it, the narrowest first. */
type Scope = [index: number, scopes: string[][]];

function narrowed(scopes: Scope[], reader: ModelReader): Record<string, string[]> | undefined {
  const entries = scopes
    .map(([index, models]) => [index, narrowest(models, reader)] as const)
    .filter(([, models]) => models.length);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** A row's models stand in its label, in a column of models, or in the group rows over it; never among its values. */
function rowScopes(table: Table, reader: ModelReader): Scope[] {
  return tableRows(table).map(({ row, path, values }) => {
    const labels = values.filter(({ text, headings }, index) => {
      const coded = /\p{L}/u.test(text) && text.length <= MAX_LIST_CHARS && reader.isList(text);
      return (index === 0 && text.length < MAX_LABEL_CHARS) || coded || hasModelWord(headings.at(-1) ?? "");
    });
    return [row, [...path, ...labels.map(({ text }) => text)].map((text) => reader.stated(text)).reverse()];
  });
}
