/** Text with no stop for this long is a list or a table that lost its form, and is cut between words. */
const MAX_SENTENCE_CHARS = 320;

/** A sentence ends at a stop before a capital or a list item, so not in "Fig. 3". U+FFFD is often a stop or a bullet. */
const SENTENCE_END = /\n+|(?<=(?:[\p{L}\p{N}]{3}|[)\]"”])[.!?\ufffd])\s+(?=[\p{Lu}•\ufffd]|\d+\))|(?<=[。！？])/u;
const LONG_RUN = new RegExp(`\\S.{0,${MAX_SENTENCE_CHARS - 1}}(?=\\s|$)|\\S{1,${MAX_SENTENCE_CHARS}}`, "gsu");

export function sentencesOf(text: string): string[] {
  return text
    .split(SENTENCE_END)
    .flatMap((sentence) => (sentence.length > MAX_SENTENCE_CHARS ? (sentence.match(LONG_RUN) ?? []) : sentence))
    .map((sentence) => sentence.trim())
    .filter(Boolean);
}

/** Whether the text ends in a stop or a colon, perhaps inside quotation marks or brackets. */
export const endsSentence = (text: string): boolean => /[.!?:。！？：]["”')）]?$/.test(text);

/** The whole words that fit in so many characters. */
export function clip(text: string, chars: number): string {
  return text.length > chars ? text.slice(0, chars).replace(/[\s,]+\S*$/, "") : text;
}
