// The reply of follow_cross_page_chain: a table, procedure, flow chart or text joined across page breaks.
import { type Element, elementText } from "../manual/element.js";
import { pageOfId } from "../manual/element-base.js";
import { inline } from "../manual/markdown.js";
import type { Table } from "../manual/table.js";
import { tableMarkdown } from "../manual/tables/forms.js";
import { stitchTable } from "../manual/tables/stitch.js";
import { renderElements } from "./elements.js";
import { dotted, paragraphs } from "./format.js";
import { mergedProvenance, provenanceNote } from "./provenance.js";

export interface Chain {
  parts: Element[];
  /** What is printed between the steps of a procedure. */
  between: Element[];
  warnings: Element[];
  /** The parts of each table that repeats this one's form. */
  series: Element[][];
}

export interface ChainsResult {
  manual: string;
  chains: Chain[];
}

const pageOf = ({ id }: Element): number => pageOfId(id) ?? 0;
const tablesOf = (parts: Element[]): Table[] => parts.filter((part) => part.type === "table");

function pageRange(parts: Element[]): string {
  const pages = parts.map(pageOf);
  return pages.length > 1 ? `pp. ${pages[0]} to ${pages.at(-1)}` : `p. ${pages[0]}`;
}

/** A chain's JSON has no `doubtful` unless a value is in doubt. */
function provenanceJson(parts: Element[]): object {
  const { source, doubtful } = mergedProvenance(parts);
  return doubtful.length ? { source, doubtful } : { source };
}

export function renderChains({ manual, chains }: ChainsResult): string {
  return chains.length
    ? paragraphs(chains.map((chain) => renderChain(manual, chain)))
    : `Nothing on this page of ${inline(manual)} runs on to another page or from one. get_page reads it whole.`;
}

function renderChain(manual: string, { parts, between, warnings, series }: Chain): string {
  const first = parts[0] as Element;
  const others = series.map((other) => {
    const { id, model_applicability: models } = other[0] as Element;
    return `${id} on ${pageRange(other)}${models.length ? ` (${inline(models.join(", "))})` : ""}`;
  });
  const elsewhere = warnings.filter(({ id }) => !between.some((shown) => shown.id === id));
  return paragraphs([
    dotted([
      `# ${inline(manual)}, ${pageRange(parts)}`,
      inline(first.heading_path.slice(-2).join(" > ")),
      parts.length === 1 && "whole on this page",
    ]),
    renderElements(elsewhere),
    first.type === "table" && parts.length > 1 ? renderWholeTable(parts) : renderElements([...parts, ...between]),
    others.length > 0 && `Separate tables of the same form: ${others.join(", ")}.`,
  ]);
}

function renderWholeTable(parts: Element[]): string {
  const tables = tablesOf(parts);
  const models = tables[0]?.model_applicability ?? [];
  const head = dotted([
    `${tables[0]?.id} to ${tables.at(-1)?.id}`,
    models.length > 0 && `for ${inline(models.join(", "))}`,
    provenanceNote(mergedProvenance(parts)),
    inline([...new Set(tables.flatMap(({ problems }) => problems))].join(" ")),
  ]);
  return paragraphs([head, tableMarkdown(stitchTable(tables))]);
}

export function chainJson({ parts, warnings, series }: Chain): object {
  const summaryOf = (chain: Element[]): object => ({
    type: chain[0]?.type,
    pages: chain.map(pageOf),
    element_ids: chain.map(({ id }) => id),
    title: chain[0]?.title,
    model_applicability: chain[0]?.model_applicability,
  });
  return {
    ...summaryOf(parts),
    ...provenanceJson(parts),
    ...contentJson(parts),
    warnings: warnings.flatMap((warning) =>
      warning.type === "warning"
        ? {
            element_id: warning.id,
            page: pageOf(warning),
            severity: warning.severity,
            text: warning.text,
            ...provenanceJson([warning]),
          }
        : [],
    ),
    series: series.map(summaryOf),
  };
}

function contentJson(parts: Element[]): object {
  if (parts[0]?.type === "table") {
    const { cells, footnotes, row_pages } = stitchTable(tablesOf(parts));
    return { cells, footnotes, row_pages };
  }
  const charts = parts.flatMap((part) =>
    part.type === "figure" && part.chart ? { element_id: part.id, page: pageOf(part), chart: part.chart } : [],
  );
  const steps = parts.flatMap((part) =>
    part.type === "procedure" ? part.steps.map((step) => ({ ...step, page: pageOf(part) })) : [],
  );
  if (steps.length) return { steps };
  return { text: parts.map(elementText).join("\n"), ...(charts.length > 0 && { charts }) };
}
