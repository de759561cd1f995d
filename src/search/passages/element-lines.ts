import { standaloneStep } from "../../manual/chart.js";
import type { Element } from "../../manual/element.js";
import { enrichmentText } from "../../manual/enrichment.js";
import { elementLines } from "../../manual/lines.js";
import { sentencesOf } from "../../text/sentences.js";
import type { PassageLine } from "./passage-line.js";
import { rowLines } from "./row-lines.js";

/** An element's lines, cut into sentences. A table's caption and headings are left out: its rows carry them. */
export function passageLines(element: Element): PassageLine[] {
  const models = element.model_applicability;
  const sentences = (texts: string[]): PassageLine[] =>
    texts
      .flatMap((text) => text.split("\n"))
      .flatMap((paragraph) => sentencesOf(paragraph).map((text, at) => ({ element, text, models, follows: at > 0 })));
  if (element.type === "figure" && element.chart) {
    // A step is not cut into sentences, so that it is always quoted with its branches.
    const steps = element.chart
      .filter(({ text }) => text)
      .map((step) => ({ element, text: standaloneStep(step), models }));
    return [...steps, ...passageLines({ ...element, chart: undefined }).map((line) => ({ ...line, element }))];
  }
  const lines = elementLines(element);
  const prose = sentences(lines.flatMap(({ row, isCaption, text }) => (row || isCaption ? [] : text)));
  if (element.type !== "table") return prose;
  const rows = lines.flatMap(({ kind, row }) => (kind === "row" && row ? row : []));
  const body = rows.length ? rowLines(element, rows) : sentences([element.cells.map(({ text }) => text).join(" ")]);
  return [...body, ...prose];
}

/** What a language model wrote of an element. It is all that a diagram without words can be found by. */
export function enrichmentLines(element: Element): PassageLine[] {
  const models = element.model_applicability;
  return sentencesOf(enrichmentText(element)).map((text) => ({ element, text, models, byLanguageModel: true }));
}
