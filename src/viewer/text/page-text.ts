// The page as it was read: the same elements, in the same order, that an agent gets.

import { containsCentre } from "../../ingest/geometry/box.js";
import { standaloneStep } from "../../manual/chart.js";
import type { Element, Figure, Procedure } from "../../manual/element.js";
import { pageOfId } from "../../manual/element-base.js";
import type { Page } from "../../manual/page.js";
import { dotted } from "../../replies/format.js";
import type { PageView } from "../../tools/viewer/views.js";
import { h } from "../dom.js";

import { doubtsOf } from "./doubts.js";
import { tableOf } from "./table.js";

const KIND_NOTES: Partial<Record<Page["kind"], string>> = {
  blank: "This page is blank.",
  unread: "This page has not been read. The library says why.",
};

const line = (className: string, text: string): HTMLElement => h("p", { className, dir: "auto" }, text);

export function pageText({ page, warnings, marks }: PageView): HTMLElement[] {
  const byId = new Map(page.elements.map((element) => [element.id, element]));
  const steps = page.elements.flatMap((element) => (element.type === "procedure" ? element.steps : []));
  const amongSteps = new Set(steps.flatMap((step) => step.preceded_by ?? []));
  const note = page.source === "ocr" ? "Read by OCR, which can misread. Check values on the print." : undefined;

  function block(element: Element, origin?: string): HTMLElement {
    const isMarked = !origin && marks.some(({ bbox }) => containsCentre(element.bbox, bbox));
    const models = element.type === "text_block" ? [] : element.model_applicability;
    const tags = dotted([origin, models.length > 0 && `For ${models.join(", ")}`]);
    return h(
      "section",
      { className: isMarked ? "marked" : "" },
      tags && line("tags", tags),
      ...doubtsOf(element).map((doubt) => line("doubt", doubt)),
      ...bodyOf(element, (id) => {
        const between = byId.get(id);
        return between && between !== element ? [block(between)] : [];
      }),
    );
  }

  return [
    ...[KIND_NOTES[page.kind], note].flatMap((text) => (text ? line("doubt", text) : [])),
    ...warnings.map((warning) => block(warning, `From page ${pageOfId(warning.id)}, and applies here`)),
    ...page.elements.filter(({ id }) => !amongSteps.has(id)).map((element) => block(element)),
  ];
}

function bodyOf(element: Element, blocksOf: (id: string) => HTMLElement[]): HTMLElement[] {
  switch (element.type) {
    case "text_block":
      return [element.role === "heading" ? h("h2", { dir: "auto" }, element.text) : line(element.role, element.text)];
    case "warning": {
      const signal = h("strong", {}, element.signal ?? element.severity);
      return [h("div", { className: `admonition ${element.severity}` }, signal, line("", element.text))];
    }
    case "procedure":
      return stepsOf(element, blocksOf);
    case "figure":
      return [figureOf(element)];
    case "table":
      return tableOf(element);
  }
}

/** What is printed between two steps is shown between them. */
function stepsOf({ steps }: Procedure, blocksOf: (id: string) => HTMLElement[]): HTMLElement[] {
  return steps.flatMap(({ number, text, preceded_by = [] }) => [
    ...preceded_by.flatMap(blocksOf),
    h("div", { className: "step", dir: "auto" }, h("b", {}, number), line("", text)),
  ]);
}

function figureOf({ caption, chart = [], callouts, legend }: Figure): HTMLElement {
  return h(
    "figure",
    {},
    caption ? line("caption", caption) : line("footnote", "A figure without a caption"),
    ...chart.map((step) => line("", standaloneStep(step))),
    callouts.length > 0 && line("footnote", `In the drawing, in no order: ${[...new Set(callouts)].join(" · ")}`),
    ...legend.map(({ callout, text }) => h("div", { className: "step" }, h("b", {}, callout), line("", text))),
  );
}
