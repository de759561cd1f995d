// Which models each element, row and column is for. The narrowest scope that names any wins.
import { type Element, isFurniture } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import type { Table } from "../../manual/table.js";
import { columnHeadings, tableRows } from "../../manual/tables/rows.js";
import { squash } from "../../manual/wording.js";
import { splitHeading } from "../layout/markers.js";
import { hasRole, tally } from "../structure/sheet.js";
import { CONNECTOR, MODEL_WORD } from "./model-names.js";

const EXCEPT = /(?<!\p{L})(?:except|excluding|other than|not for|außer|sauf|excepto|eccetto|tranne|behalve)(?!\p{L})/iu;
const RANGE = /^\s*(?:[-–]|to|through|thru|bis|à)\s*$/i;
/** A number with a unit is a quantity, also when a model has that number. */
const UNIT = String.raw`\s?(?:[%°]|(?:hours?|hrs?|h|rpm|psi|bar|kpa|lbs?|kg|mm|cm|ft|nm|v|vac|volts?|hz|kw|hp|miles?|km)(?!\p{L}))`;
const FILLER = new RegExp(
  `${MODEL_WORD}|only|for|all|nur|für|seulement|solo|${EXCEPT.source}|${CONNECTOR}|[()–*-]`,
  "giu",
);
/** A paragraph that is for some models says so before a colon, or in brackets at its start. */
const LEAD = /^(?:[•–-]\s*)?(?:\(([^)]{1,80})\)|([^:\t]{1,80})[:\t])/;

const WHOLE_MANUAL_SHARE = 0.8;

/** Reads the manual's models in a text. */
export class ModelReader {
  private readonly pattern: RegExp;
  private readonly bySpelling: Map<string, string>;

  constructor(readonly models: string[]) {
    this.bySpelling = new Map(models.map((model) => [squash(model), model]));
    const spellings = models
      .toSorted((a, b) => b.length - a.length)
      .map((model) => (model.match(/\p{L}+|\p{N}+/gu) ?? []).join("[-–/._ ]?"))
      .filter(Boolean);
    this.pattern = new RegExp(
      String.raw`(?<![\p{L}\p{N}]|\d\.)(?:${spellings.join("|") || "(?!)"})(?![\p{L}\p{N}]|\.\d|${UNIT})`,
      "giu",
    );
  }

  /** The models that a heading or caption is for, with ranges and exceptions worked out. */
  named(text: string): string[] {
    const exception = EXCEPT.exec(text)?.index;
    if (exception === undefined) return this.listed(text);
    const [within, excepted] = [this.listed(text.slice(0, exception)), this.listed(text.slice(exception))];
    return excepted.length
      ? (within.length ? within : this.models).filter((model) => !excepted.includes(model))
      : within;
  }

  /** As `named`, for text in which a bare number is more likely a value: it counts only in a list of models alone. */
  stated(text: string): string[] {
    const named = this.named(text);
    return named.every((model) => /\p{L}/u.test(model)) || this.isList(text) || /\bmodel/i.test(text) ? named : [];
  }

  isList(text: string): boolean {
    return !/[\p{L}\p{N}]/u.test(text.replace(this.pattern, " ").replace(FILLER, ""));
  }

  private listed(text: string): string[] {
    const found = new Set<string>();
    let last: { model: string; end: number } | undefined;
    for (const match of text.matchAll(this.pattern)) {
      const model = this.bySpelling.get(squash(match[0]));
      if (!model) continue;
      const range = last && RANGE.test(text.slice(last.end, match.index)) ? this.between(last.model, model) : [];
      for (const member of [...range, model]) found.add(member);
      last = { model, end: match.index + match[0].length };
    }
    return [...found];
  }

  private between(first: string, last: string): string[] {
    const order = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });
    return this.models.filter((model) => order(first, model) < 0 && order(model, last) < 0);
  }
}

/** A scope that names every model narrows nothing. */
function narrowest(scopes: string[][], { models }: ModelReader): string[] {
  return scopes.find((scope) => scope.length > 0 && scope.length < models.length) ?? [];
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

type Scope = [place: number, scopes: string[][]];

function narrowed(scopes: Scope[], reader: ModelReader): Record<string, string[]> | undefined {
  const entries = scopes
    .map(([place, models]) => [place, narrowest(models, reader)] as const)
    .filter(([, models]) => models.length);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** A row's models stand in its label, in a column of models, or in the group rows over it; never among its values. */
function rowScopes(table: Table, reader: ModelReader): Scope[] {
  const modelColumn = new RegExp(MODEL_WORD, "iu");
  return tableRows(table).map(({ row, path, values }) => {
    const labels = values.filter(({ text, headings }, index) => {
      const coded = /\p{L}/u.test(text) && text.length < 80 && reader.isList(text);
      return (index === 0 && text.length < 120) || coded || modelColumn.test(headings.at(-1) ?? "");
    });
    return [row, [...path, ...labels.map(({ text }) => text)].map((text) => reader.stated(text)).reverse()];
  });
}
