// The steps of a flow chart.
import { z } from "zod";

export const ChartStep = z.object({
  /** Its number in the chart, from 1. The numbers are ours: the manual does not print them. */
  id: z.string(),
  /** Empty when its words are a part of a picture. */
  text: z.string(),
  /** The lines that were traced from it. `label` is as printed, and empty when there is none; `to` is a step's id. */
  next: z.array(z.object({ label: z.string(), to: z.string() })),
  /** Set when it may have a branch or a label that `next` lacks, so that the picture is needed. */
  untraced: z.literal(true).optional(),
  /** On a connector, the step of a figure on another page where the chart goes on. */
  continues_at: z.object({ element_id: z.string(), step: z.string() }).optional(),
});
export type ChartStep = z.infer<typeof ChartStep>;

/** A step's words on one line. A semicolon parts the items of a list. */
const stepText = ({ text }: ChartStep): string => text.replace(/(?<=[:;,.])\n/g, " ").replaceAll("\n", "; ");

/** What the manual prints of a step: a line for its words, and one for the labels of its branches. */
export const printedLines = (step: ChartStep): string[] => [
  stepText(step),
  step.next.flatMap(({ label }) => label || []).join(", "),
];

/** A step with its number and its branches: "2. Does the fault persist? yes → 3; no → 5". */
export function numberedStep(step: ChartStep): string {
  const { id, text, next } = step;
  const unlabelled = next.length > 1 ? "(no label) " : "";
  const branches = next.map(({ label, to }) => `${label ? `${label} ` : unlabelled}→ ${to}`).join("; ");
  // Without a mark between them, the first label would read as the last word of the step.
  const dash = next[0]?.label && /[^.?!。？]$/.test(text) ? "—" : "";
  return [`${id}.`, stepText(step), dash, branches].filter(Boolean).join(" ");
}

/** A step where no note can stand beside it. Without its branches, the step after it would seem to follow from it. */
export const standaloneStep = (step: ChartStep): string =>
  step.untraced ? `${numberedStep(step)} (for other branches, see the picture)` : numberedStep(step);

/** The letter or number in a connector, the small shape that stands for a line to another place. */
export const isConnectorKey = (text: string): boolean => /^(?:\p{Lu}\d?|\d{1,2}\p{Lu}?)$/u.test(text);
