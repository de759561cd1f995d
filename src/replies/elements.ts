// A page's elements as an agent reads them: a line of ours that names the element, then the manual's words, quoted.
import { seriesNeighbours } from "../manual/chain.js";
import type { Element, Figure, Procedure } from "../manual/element.js";
import { pageOfId, type Reference } from "../manual/element-base.js";
import { renderEnrichment } from "../manual/enrichment.js";
import { inline, quote } from "../manual/markdown.js";
import { tableMarkdown } from "../manual/tables/forms.js";
import { renderChart } from "./chart.js";
import { dotted, lines, paragraphs } from "./format.js";
import { provenanceNote } from "./provenance.js";

const MAX_REFERENCES = 12;

/** A wide gap in a line would otherwise shrink to a space, and run a label into its value. */
const quoted = (text: string): string => quote(text.replace(/(?<=:)\t/g, " ").replaceAll("\t", " | "));

/** The elements in their order. What is printed between two steps is shown between them. */
export function renderElements(elements: Element[]): string {
  const byId = new Map(elements.map((element) => [element.id, element]));
  const steps = elements.flatMap((element) => (element.type === "procedure" ? element.steps : []));
  const amongSteps = new Set(steps.flatMap((step) => step.preceded_by ?? []));
  return paragraphs(elements.filter(({ id }) => !amongSteps.has(id)).map((element) => renderElement(element, byId)));
}

function renderElement(element: Element, byId?: Map<string, Element>): string {
  if (element.type === "text_block" && element.role === "heading") {
    const heading = `${"#".repeat(Math.min(6, element.heading_path.length + 2))} ${inline(element.text)}`;
    return paragraphs([heading, element.doubtful && provenanceNote(element)]);
  }
  const parts = [headLine(element), bodyOf(element, byId), citesLine(element.references)];
  return paragraphs([parts.filter(Boolean).join(element.type === "table" ? "\n\n" : "\n"), renderEnrichment(element)]);
}

function headLine(element: Element): string {
  const { previous_part, next_part } = element.cross_page_context;
  const series = seriesNeighbours(element);
  return dotted([
    element.type === "warning" && `**${element.severity.toUpperCase()}**`,
    element.id,
    element.model_applicability.length > 0 && `for ${inline(element.model_applicability.join(", "))}`,
    previous_part && `continued from p. ${pageOfId(previous_part)}`,
    next_part && `continues on p. ${pageOfId(next_part)}`,
    series.length > 0 && `same form as ${series.join(", ")}`,
    provenanceNote(element),
    element.type === "table" && inline(element.problems.join(" ")),
  ]);
}

function bodyOf(element: Element, byId?: Map<string, Element>): string {
  switch (element.type) {
    case "text_block":
      return quoted(element.text);
    case "warning": {
      // The head line names the severity, so the signal word is repeated only when it is another word.
      const { signal, severity, text } = element;
      return quoted(signal && !signal.toLowerCase().includes(severity) ? `${signal} ${text}` : text);
    }
    case "procedure":
      return renderSteps(element, byId);
    case "figure":
      return renderFigure(element);
    case "table":
      return tableMarkdown(element);
  }
}

function renderSteps({ id, steps }: Procedure, byId?: Map<string, Element>): string {
  return steps
    .map(({ number, text, preceded_by = [] }) => {
      const between = preceded_by.flatMap((other) => byId?.get(other) ?? []).map((element) => renderElement(element));
      return `${between.length ? `\n${paragraphs(between)}\n\n${id} goes on\n` : ""}${quoted(`${number} ${text}`)}`;
    })
    .join("\n");
}

function renderFigure({ caption = "", chart, callouts, legend }: Figure): string {
  const explained = new Set(legend.map(({ callout }) => callout));
  const labels = [...new Set(callouts)].filter((callout) => !explained.has(callout.replace(/[()]/g, "")));
  return lines([
    quoted(caption),
    chart && renderChart(chart),
    labels.length > 0 && `${chart ? "\n" : ""}In the drawing, in no order:\n${quoted(labels.join("; "))}`,
    legend.length > 0 && `Legend:\n${quoted(legend.map(({ callout, text }) => `${callout}: ${text}`).join("\n"))}`,
  ]);
}

function citesLine(references: Reference[]): string {
  const cites = references
    .filter(({ page }) => page)
    .map(({ text, page, element_id }) => `${inline(text)} (${element_id ?? `p. ${page}`})`);
  const more = cites.length > MAX_REFERENCES ? ` and ${cites.length - MAX_REFERENCES} more` : "";
  return cites.length ? `Cites: ${cites.slice(0, MAX_REFERENCES).join(", ")}${more}` : "";
}
