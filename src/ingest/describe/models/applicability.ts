// Which models each element, row and column is for. A label is a statement, so there is none where the page leaves doubt.

import type { Element } from "../../../manual/element.js";
import { type ManualModels, membersOf, narrows } from "../../../manual/model-families.js";
import { contentOf, type Page } from "../../../manual/page.js";
import type { Table } from "../../../manual/table.js";
import { columnHeadings, type RowValue, type TableRow, tableRows, tableTitles } from "../../../manual/tables/rows.js";
import { splitHeading, stepMarker } from "../../../text/markers.js";
import { hasModelWord, type ModelReader, modelReaderFor } from "../../../text/model-names.js";
import { tally } from "../../../text/tally.js";
import type { Bookmark } from "../../pdf/document.js";
import { hasRole } from "../../structure/working-page.js";
import { modelsUnderHeadings } from "./headings-in-force.js";

/** A paragraph that is for some models says so before a colon, or in brackets at its start. */
const LEAD = /^(?:[•–-]\s*)?(?:\(([^)]{1,80})\)|([^:\t]{1,80})[:\t])/;

/** A longer text is more than a list of models. */
const MAX_LIST_CHARS = 80;
/** A longer first cell is a description, not the row's label. */
const MAX_LABEL_CHARS = 120;
/** Models that this share of the running headers name are the manual's name, not a page's scope. */
const WHOLE_MANUAL_SHARE = 0.8;

const hasVariants = (manual: ManualModels): boolean => membersOf(manual.models, manual).length > 1;

/** The first scope that names any model decides. One that names them all narrows nothing. */
function narrowest(scopes: string[][], manual: ManualModels): string[] {
  const scope = scopes.find((models) => models.length) ?? [];
  return narrows(scope, manual) ? scope : [];
}

/** Whether all these models are within the scope. The name of the whole series says nothing against one. */
function isWithin(models: string[], scope: string[], manual: ManualModels): boolean {
  const allowed = membersOf(scope, manual);
  return models.every((model) => membersOf([model], manual).some((member) => allowed.includes(member)));
}

/** A line such as "b. 730, 940" is a heading however it is set: to miss it would give its tables the models before it. */
export function markModelHeadings(pages: Page[], manual: ManualModels): void {
  if (!hasVariants(manual)) return;
  const reader = modelReaderFor(manual.models);
  for (const block of pages.flatMap(({ kind, elements }) =>
    kind === "content" ? elements.filter(hasRole("body")) : [],
  )) {
    if (block.text.length > MAX_LIST_CHARS || block.text.includes("\t")) continue;
    const list = block.text.slice(stepMarker(block.text)?.text.length);
    const announced = list !== block.text || hasModelWord(list);
    if (announced && reader.isList(list) && reader.named(list).length) block.role = "heading";
  }
}

export function applyModels(pages: Page[], manual: ManualModels, bookmarks: Bookmark[]): void {
  if (!hasVariants(manual)) return;
  const reader = modelReaderFor(manual.models);
  const content = pages.filter(({ kind }) => kind === "content");
  const underHeadings = modelsUnderHeadings(content, reader, bookmarks, (named, scope) =>
    isWithin(named, scope, manual),
  );
  const running = runningModels(pages, reader);
  for (const page of content) {
    const elements = contentOf(page);
    const own = elements.map((element) => ownModels(element, reader));
    // A running header names the page's first or last section, which need not be its only one.
    const inHeader = running[page.page - 1] ?? [];
    const ofPage = isWithin(own.flat(), inHeader, manual) ? inHeader : [];
    elements.forEach((element, at) => {
      element.model_applicability = narrowest([own[at] ?? [], underHeadings.get(element) ?? [], ofPage], manual);
    });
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
  if (element.type === "figure") return reader.named(element.caption ?? "");
  if (element.type === "table") return reader.named([element.caption, ...tableTitles(element.cells)].join("\n"));
  if (element.type === "procedure" || element.text.includes("\n")) return [];
  if (hasRole("heading")(element)) return reader.named(splitHeading(element.text).title);
  const [, bracketed, lead = bracketed ?? ""] = LEAD.exec(element.text) ?? [];
  return reader.isList(lead) ? reader.named(lead) : [];
}

/** This comes after the tables are linked: a later part has the models of the first, and inherits its groups and headings. */
export function applyModelsAlongChains(pages: Page[], manual: ManualModels): void {
  if (!hasVariants(manual)) return;
  const reader = modelReaderFor(manual.models);
  const byId = new Map(pages.flatMap(({ elements }) => elements.map((element) => [element.id, element] as const)));
  for (const element of byId.values()) {
    const earlier = byId.get(element.cross_page_context.previous_part ?? "")?.model_applicability;
    if (earlier?.length) element.model_applicability = narrowest([ownModels(element, reader), earlier], manual);
    if (element.type === "table") labelRowsAndColumns(element, reader, manual);
  }
}

function labelRowsAndColumns(table: Table, reader: ModelReader, manual: ManualModels): void {
  const labelled = (scopes: (readonly [index: number, narrowestFirst: string[][]])[]): Table["row_models"] => {
    const entries = scopes
      .map(([index, models]) => [index, narrowest(models, manual)] as const)
      .filter(([, models]) => models.length);
    return entries.length ? Object.fromEntries(entries) : undefined;
  };
  const statedInnermostFirst = (texts: string[]): string[][] => texts.map((text) => reader.stated(text)).reverse();
  const headings = columnHeadings(table);
  // One heading over several columns is the rest of a cell that the page break cut.
  const hasHeader = headings.length <= 2 || headings.filter((texts) => texts.length).length > 1;
  table.column_models = labelled(hasHeader ? headings.map((texts, col) => [col, statedInnermostFirst(texts)]) : []);
  const rows = tableRows(table);
  const columns = modelColumns(rows, reader);
  table.row_models = labelled(
    rows.map((row) => [row.row, [modelsInCells(row, columns, reader), ...statedInnermostFirst(row.path)]]),
  );
}

/** The columns that say which model a row is for: by their heading, or by being mostly names that cannot be values. */
function modelColumns(rows: TableRow[], reader: ModelReader): Set<number> {
  const values = rows.flatMap((row) => row.values);
  const isNames = (text: string): boolean =>
    text.length <= MAX_LIST_CHARS &&
    reader.isList(text) &&
    reader.named(text).some((model) => !reader.couldBeValue(model));
  const lists = tally(values.filter(({ text }) => isNames(text)).map(({ col }) => col));
  const filled = tally(values.map(({ col }) => col));
  const isModelColumn = ({ col, headings }: RowValue): boolean =>
    hasModelWord(headings.at(-1) ?? "") || (lists.get(col) ?? 0) > (filled.get(col) ?? 0) / 2;
  return new Set(values.filter(isModelColumn).map(({ col }) => col));
}

/** A row's models stand in its label or in a column of models, never among its values. */
function modelsInCells({ values }: TableRow, columns: Set<number>, reader: ModelReader): string[] {
  const lists = values
    .filter(({ text, col }) => columns.has(col) || (col === 0 && text.length < MAX_LABEL_CHARS))
    .map(({ text }) => reader.stated(text))
    .filter((models) => models.length);
  // One cell may narrow another, as "410" does "410, 520". Cells that disagree are of two lists set side by side.
  return lists.find((list) => lists.every((other) => list.every((model) => other.includes(model)))) ?? [];
}
