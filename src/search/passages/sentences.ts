/** Text with no stop for this long is a list or a table that lost its form, and is cut between words. */
const MAX_SENTENCE_CHARS = 320;

/** A stop after three letters or more and before a capital: "Fig. 3", "No. 2" and "approx. ten" go on. */
const SENTENCE_END = /\n+|(?<=(?:[\p{L}\p{N}]{3}|[)\]"”])[.!?])\s+(?=[\p{Lu}•])|(?<=[。！？])/u;
const LONG_RUN = new RegExp(`\\S.{0,${MAX_SENTENCE_CHARS - 1}}(?=\\s|$)|\\S{1,${MAX_SENTENCE_CHARS}}`, "gsu");

export function sentencesOf(text: string): string[] {
  return text
    .split(SENTENCE_END)
    .flatMap((sentence) => (sentence.length > MAX_SENTENCE_CHARS ? (sentence.match(LONG_RUN) ?? []) : sentence))
    .map((sentence) => sentence.trim())
    .filter(Boolean);
}
