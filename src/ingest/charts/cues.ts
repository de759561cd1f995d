// The words that mark a flow chart: questions, and the answers on its lines.
import { LANGUAGES } from "../../text/languages/index.js";
import { parseWords } from "../../text/word-lists.js";

const bare = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s.,:()]/g, "");

const ANSWER_PAIRS: string[][] = LANGUAGES.flatMap(({ grammar }) => [
  parseWords(grammar?.yesOrNo),
  ...parseWords(grammar?.outcomes).map((pair) => pair.split("/")),
])
  .filter((pair) => pair.length)
  .map((pair) => pair.map(bare));
const ANSWERS = new Set(ANSWER_PAIRS.flat());

/** The label of a branch, such as "over 5 V", is no longer than this. */
export const MAX_LABEL_WORDS = 4;
export const MAX_LABEL_CHARS = 24;
/** A step says what to do in this many words at least. Fewer may be the name of a part. */
export const MIN_SENTENCE_WORDS = 3;

export const isAnswer = (text: string): boolean => ANSWERS.has(bare(text));

/** One answer alone proves little: in a wiring diagram, "NO" is a contact and "N" a conductor. */
export function hasOppositeAnswers(texts: readonly string[]): boolean {
  const given = new Set(texts.map(bare));
  return ANSWER_PAIRS.some((pair) => pair.every((answer) => given.has(answer)));
}

export const isQuestion = (text: string): boolean => /[?？؟]\)?$/u.test(text);
