// The words by which manuals and people say what a number is the code of.
import { fold } from "../fold.js";
import type { CodeKind } from "../languages/language.js";
import { anyWord, wordsIn } from "../word-lists.js";

export type { CodeKind };

const KINDS: CodeKind[] = ["fault", "parameter", "register", "part", "any"];
const KIND_OF = new Map(
  KINDS.flatMap((kind) => wordsIn((of) => of.codeKinds?.[kind]).map((word) => [fold(word), kind] as const)),
);

const COMPOUND_ENDING = new RegExp(`(?<=...)${anyWord((of) => of.codeCompoundEndings)}$`, "u");

export function kindOf(word: string): CodeKind | undefined {
  const folded = fold(word);
  return KIND_OF.get(folded) ?? KIND_OF.get(folded.replace(COMPOUND_ENDING, ""));
}

export function kindsIn(text: string): CodeKind[] {
  return [...new Set((text.match(/p\/n|\p{L}+/giu) ?? []).flatMap((word) => kindOf(word) ?? []))];
}

/** Whether a number that the manual labels with `printed` can be what was asked for: alarm 14 is not parameter 14. */
export function kindsAgree(asked: CodeKind[], printed: CodeKind[]): boolean {
  const [wanted, stated] = [asked.filter((kind) => kind !== "any"), printed.filter((kind) => kind !== "any")];
  return !wanted.length || !stated.length || wanted.some((kind) => stated.includes(kind));
}
