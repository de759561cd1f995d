import { z } from "zod";
import { ChartStep, standaloneStep } from "./chart.js";
import { ElementBase } from "./element-base.js";
import { Table } from "./table.js";

export const TextBlock = ElementBase.extend({
  type: z.literal("text_block"),
  role: z.enum(["body", "heading", "footnote", "header", "footer", "watermark", "hidden"]),
  text: z.string(),
});
export type TextBlock = z.infer<typeof TextBlock>;

export const Procedure = ElementBase.extend({
  type: z.literal("procedure"),
  /** `number` is as printed, and empty for the rest of a step that began on the page before. */
  steps: z.array(
    z.object({
      number: z.string(),
      text: z.string(),
      /** Ids of the warnings, figures, tables and notes that are printed between this step and the one before. */
      preceded_by: z.array(z.string()).optional(),
    }),
  ),
});
export type Procedure = z.infer<typeof Procedure>;

export const Warning = ElementBase.extend({
  type: z.literal("warning"),
  severity: z.enum(["danger", "warning", "caution", "notice"]),
  /** The signal word as printed; absent when only a sign marks the message. It is not part of `text`. */
  signal: z.string().optional(),
  text: z.string(),
  /** Ids of the elements that it governs. */
  governs: z.array(z.string()),
});
export type Warning = z.infer<typeof Warning>;

export const Figure = ElementBase.extend({
  type: z.literal("figure"),
  /** As the text cites it: "Figure 3-2". */
  label: z.string().optional(),
  caption: z.string().optional(),
  /** The words and numbers printed inside the drawing, in no order. A chart's steps and their labels are not among them. */
  callouts: z.array(z.string()),
  legend: z.array(z.object({ callout: z.string(), text: z.string() })),
  cited_by: z.array(z.string()),
  /** Only a flow chart has steps. */
  chart: z.array(ChartStep).optional(),
  /** The title of a flow chart without a caption: from a box over it, or from its first page. */
  chart_title: z.string().optional(),
});
export type Figure = z.infer<typeof Figure>;

export const Element = z.discriminatedUnion("type", [TextBlock, Table, Figure, Procedure, Warning]);
export type Element = z.infer<typeof Element>;

const FURNITURE: TextBlock["role"][] = ["header", "footer", "watermark", "hidden"];

/** Page furniture is running headers, footers, watermarks and invisible text: kept, but not searched or shown. */
export function isFurniture(element: Element): boolean {
  return element.type === "text_block" && FURNITURE.includes(element.role);
}

/** The manual's own words in an element, a line for each row, step or caption. A chart's steps have their branches. */
export function elementText(element: Element): string {
  return linesOf(element).filter(Boolean).join("\n");
}

function linesOf(element: Element): (string | undefined)[] {
  switch (element.type) {
    case "text_block":
      return [element.text];
    case "warning":
      return [`${element.signal ?? ""} ${element.text}`.trim()];
    case "procedure":
      return element.steps.map(({ number, text }) => `${number} ${text}`.trim());
    case "figure":
      return [
        element.caption,
        ...(element.chart ?? []).map(standaloneStep),
        element.callouts.join(" "),
        ...element.legend.map((key) => `${key.callout} ${key.text}`),
      ];
    case "table": {
      const rows: string[][] = [];
      for (const { row, text } of element.cells) rows[row] = [...(rows[row] ?? []), text];
      const footnotes = element.footnotes.map(({ mark, text }) => `${mark} ${text}`);
      return [element.caption, ...rows.map((cells) => cells.filter(Boolean).join(" | ")), ...footnotes];
    }
  }
}
