// The words by which manuals and people say what a number is the code of.
import { fold } from "../fold.js";
import type { CodeKind } from "../languages/language.js";
import { anyWord, wholeWord, wordsIn } from "../word-lists.js";

export type { CodeKind };

/** The kinds that say what a code is of. The words of "any" say only that it is a code. */
export const SPECIFIC_KINDS = ["fault", "parameter", "register", "part", "command"] as const;

const KINDS: CodeKind[] = [...SPECIFIC_KINDS, "any"];
const KIND_OF = new Map(
  KINDS.flatMap((kind) => wordsIn((of) => of.codeKinds?.[kind]).map((word) => [fold(word), kind] as const)),
);

const COMPOUND_ENDING = new RegExp(`(?<=...)${anyWord((of) => of.codeCompoundEndings)}$`, "u");

const CODE_WORD = new RegExp(
  wholeWord((of) => of.codeLists?.code),
  "iu",
);

/** Whether a heading says "code" outright. "No." may only count the rows. */
export const saysCode = (text: string): boolean => CODE_WORD.test(text);

export const specificKinds = (kinds: CodeKind[]): CodeKind[] => kinds.filter((kind) => kind !== "any");

/** The listed words that a word is shortened to: "err" for "error". */
export function abbreviationsOf(word: string): string[] {
  const folded = fold(word);
  const isShorter = (other: string): boolean => other.length < folded.length - 1 && folded.startsWith(other);
  return [...KIND_OF].flatMap(([other, kind]) => (kind === kindOf(word) && isShorter(other) ? other : []));
}

export function kindOf(word: string): CodeKind | undefined {
  const folded = fold(word);
  return KIND_OF.get(folded) ?? KIND_OF.get(folded.replace(COMPOUND_ENDING, ""));
}

export function kindsIn(text: string): CodeKind[] {
  return [...new Set((text.match(/p\/n|№|\p{L}+/giu) ?? []).flatMap((word) => kindOf(word) ?? []))];
}

/** Whether a number that the manual labels with `printed` can be what was asked for: alarm 14 is not parameter 14. */
export function kindsAgree(asked: CodeKind[], printed: CodeKind[]): boolean {
  const [wanted, stated] = [specificKinds(asked), specificKinds(printed)];
  return !wanted.length || !stated.length || wanted.some((kind) => stated.includes(kind));
}
