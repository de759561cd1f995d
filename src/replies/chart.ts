// A flow chart as numbered steps.
import { type ChartStep, isConnectorKey, numberedStep } from "../manual/chart.js";
import { quote } from "../manual/markdown.js";
import { lines } from "./format.js";

const SEE_PICTURE = "look at the picture with get_figure";

export function renderChart(chart: ChartStep[]): string {
  const steps = chart.map((step) => {
    const notes = notesOn(step, chart);
    const line = quote(numberedStep(step));
    // A blank line ends the quotation, since the notes are ours.
    return notes.length ? `${line}\n\nStep ${step.id}: ${notes.join("; ")}.\n` : line;
  });
  return lines([
    "Flow chart. The manual does not print these numbers. Follow the arrows, not the order:",
    ...steps,
  ]).trimEnd();
}

function notesOn(step: ChartStep, chart: ChartStep[]): string[] {
  const { id, text, next, untraced, continues_at: far } = step;
  const isConnector = isConnectorKey(text);
  const isEntered = step === chart[0] || chart.some((other) => other.next.some(({ to }) => to === id));
  const doubts = [
    !text && "its words could not be read",
    !isEntered && !isConnector && "no line to it was traced",
    untraced && "it may have a branch or a label that was not traced",
    isConnector && !next.length && !far && "it may be a connector, but its other end was not found (try the next page)",
  ].filter((doubt) => doubt !== false && doubt !== undefined);
  if (doubts.length) return [...doubts, SEE_PICTURE];
  return far ? [`goes on at step ${far.step} of ${far.element_id}`] : [];
}
