export interface Range {
  start: number;
  end: number;
}

/** A stretch of a text, with its offsets in that text. */
export interface Span extends Range {
  text: string;
}

/** Stands in for a name or a code that is blanked out. A dash after it is no minus sign. */
export const PLACEHOLDER = "\uFFFC";

export const overlaps = (a: Range, b: Range): boolean => a.start < b.end && b.start < a.end;

/** Those that begin in the range. */
export const within = <Found extends Range>({ start, end }: Range, found: Found[]): Found[] =>
  found.filter((one) => start <= one.start && one.start < end);

export const shifted = <Found extends Range>(found: Found, by: number): Found => ({
  ...found,
  start: found.start + by,
  end: found.end + by,
});

/** The text with these spans overwritten, so that all else keeps its offset. */
export function blankOut(text: string, spans: Range[], filler = " "): string {
  if (!spans.length) return text;
  const characters = text.split("");
  for (const { start, end } of spans) characters.fill(filler, start, end);
  return characters.join("");
}
