// Cuts text into the runs of words that could be one code. A run never ends inside a code, so E1 is not found in E10.
import { UNSPACED } from "../scripts.js";
import type { Span } from "../span.js";

const PIECE = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{Nd}\p{M}])+`;
const HYPHEN = "[-‐‑‒–−]";
/** Not a tab, which stands between columns. */
const SPACE = String.raw`[^\S\t]`;
/** A narrow cell wraps a code after a hyphen or an underscore. */
const WRAP = String.raw`(?<=[\d\p{Lu}])${HYPHEN}${SPACE}(?=\p{Lu}*\d)|_${SPACE}(?=[\d\p{Lu}])`;
const JOINER = String.raw`${WRAP}|${HYPHEN}|[_.]|(?<=\d)[,/:\uFFFD](?=\d)`;
const WORD = new RegExp(`[${UNSPACED}]+|${PIECE}(?:(?:${JOINER})${PIECE})*`, "gu");

/** Words that are cut in two, after the first group: "E02-related", the range "F01-F05", "Pr.09" and the bit range of "r0046.0...31". */
const TWO_IN_ONE = [
  new RegExp(String.raw`^([\p{L}\d.]*\d)${HYPHEN}\p{L}{4,}$`, "u"),
  new RegExp(String.raw`^((\p{L}+)[\d.]+)${HYPHEN}\2[\d.]+$`, "u"),
  /^(\p{L}{2,})\.\d/u,
];
const MAY_BE_TWO = /^\p{L}.*\.\d|\d[-‐‑‒–−]\p{L}/u;
const BIT_RANGE = /^(?:\.{2,3}|…)\d/;

/** What may stand between the words of one code. */
const GAP = new RegExp(String.raw`^(?:${SPACE}|${SPACE}?(?:${HYPHEN}|[#(/:])${SPACE}?|\.${SPACE}?|\))$`, "u");

/** The words of a text, with the hyphens, points and line wraps inside a code kept as part of its word. */
export function wordsOf(text: string): Span[] {
  const words: Span[] = [];
  WORD.lastIndex = 0;
  // `matchAll` would copy the pattern for every line of a manual.
  for (let match = WORD.exec(text); match; match = WORD.exec(text)) {
    const [word, start] = [match[0], match.index];
    const end = start + word.length;
    const cut = MAY_BE_TWO.test(word) ? firstOfTwo(word, text.slice(end, end + 4)) : undefined;
    if (cut === undefined) words.push({ text: word, start, end });
    else {
      words.push({ text: cut, start, end: start + cut.length });
      words.push({ text: word.slice(cut.length + 1), start: start + cut.length + 1, end });
    }
  }
  return words;
}

function firstOfTwo(word: string, after: string): string | undefined {
  const patterns = BIT_RANGE.test(after) ? [/^(\p{L}+\d+)\.\d+$/u] : TWO_IN_ONE;
  return patterns.map((pattern) => pattern.exec(word)?.[1]).find(Boolean);
}

/** Every run of neighbouring words that `admits` accepts. A run that it refuses is not made any longer. */
export function runsOf(text: string, admits: (run: Span, word: string, count: number) => boolean): Span[] {
  const words = wordsOf(text);
  const runs: Span[] = [];
  words.forEach(({ start }, first) => {
    for (let last = first, word = words[last]; word; word = words[++last]) {
      if (last > first && !GAP.test(text.slice(words[last - 1]?.end, word.start))) break;
      const run = { text: text.slice(start, word.end), start, end: word.end };
      if (!admits(run, word.text, last - first + 1)) break;
      runs.push(run);
    }
  });
  return runs;
}
