/** A stretch of a text, with its offsets in that text. */
export interface Span {
  text: string;
  start: number;
  end: number;
}

/** Stands in for a name or a code that is blanked out. A dash after it is no minus sign. */
export const PLACEHOLDER = "\uFFFC";

export const overlaps = (a: Omit<Span, "text">, b: Omit<Span, "text">): boolean => a.start < b.end && b.start < a.end;

/** The text with these spans overwritten, so that all else keeps its offset. */
export function blankOut(text: string, spans: Omit<Span, "text">[], filler = " "): string {
  if (!spans.length) return text;
  const characters = text.split("");
  for (const { start, end } of spans) characters.fill(filler, start, end);
  return characters.join("");
}
