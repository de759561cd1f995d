import type { Element } from "../../manual/element.js";
import { enrichmentText } from "../../manual/enrichment.js";

import type { Line } from "./line.js";
import { rowLines } from "./row-lines.js";
import { sentencesOf } from "./sentences.js";

export function linesOf(element: Element): Line[] {
  const models = element.model_applicability;
  const plain = (texts: (string | undefined)[]): Line[] =>
    texts
      .flatMap((text) => text?.split("\n") ?? [])
      .flatMap((paragraph) => sentencesOf(paragraph).map((text, at) => ({ element, text, models, follows: at > 0 })));

  switch (element.type) {
    case "text_block":
    case "warning":
      return plain([element.text]);
    case "procedure":
      return plain(element.steps.map(({ number, text }) => `${number} ${text}`));
    case "figure":
      return plain([
        element.caption,
        ...element.legend.map(({ callout, text }) => `${callout} ${text}`),
        element.callouts.filter((callout) => !element.legend.some((key) => key.callout === callout)).join(", "),
      ]);
    case "table": {
      const rows = rowLines(element);
      const body = rows.length ? rows : plain([element.cells.map(({ text }) => text).join(" ")]);
      return [...body, ...plain(element.footnotes.map(({ mark, text }) => `${mark} ${text}`))];
    }
  }
}

/** What a language model wrote of an element. It is all that a diagram without words can be found by. */
export function enrichmentLines(element: Element): Line[] {
  const models = element.model_applicability;
  return sentencesOf(enrichmentText(element)).map((text) => ({ element, text, models, byModel: true }));
}
