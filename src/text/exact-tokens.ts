// Tokens for comparing what two texts say. Unlike search terms they are not stemmed, and a number is whole and keeps
// its sign: 41.7 is 41,7 and 1-1/2 is 1½, but 41.7 is not in 141.75 and 40 is not −40.
import { fold, plainCharacters } from "./fold.js";
import { type DecimalMark, isMinus, isPlusOrMinus, normalNumeral, SIGN, UNGROUPED_NUMERAL } from "./numbers.js";
import { UNSPACED } from "./scripts.js";

export interface ExactToken {
  /** A "symbol" is one that changes a value's meaning, such as ≥ or %. */
  kind: "number" | "word" | "symbol";
  /** As written. */
  text: string;
  /** The normal form, by which tokens are compared. */
  key: string;
}

/** Figures with slashes that are no fraction of a size, such as 1/10 or 50/60, stay together. */
const SLASHED = String.raw`\d+(?:[.,]\d+)*(?:[/⁄]\d+(?:[.,]\d+)*)+`;
const WORD = String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}])+`;
const TOKEN = new RegExp(String.raw`(${SIGN})?(${SLASHED}|${UNGROUPED_NUMERAL}|\p{N}+)|(${WORD})|[±<>≤≥%°]`, "gu");

/** `mark` settles "1,500", which is never the same as "1.500". */
export function exactTokens(text: string, mark: DecimalMark = "."): ExactToken[] {
  return [...plainCharacters(text).matchAll(TOKEN)].flatMap(([written, sign = "", numeral, word]): ExactToken[] => {
    if (word) return [{ kind: "word", text: word, key: fold(word) }];
    if (!numeral) return [{ kind: "symbol", text: written, key: written }];
    const isDecimalOrFraction = /^[\d.,'’]+$|^(?:\d+[ -])?\d+[/⁄]\d+$/.test(numeral);
    const size = (isDecimalOrFraction && normalNumeral(numeral, mark)) || numeral.replaceAll("⁄", "/");
    if (isMinus(sign)) return [{ kind: "number", text: written, key: `-${size}` }];
    const number: ExactToken = { kind: "number", text: numeral, key: size };
    return isPlusOrMinus(sign) ? [{ kind: "symbol", text: sign, key: "±" }, number] : [number];
  });
}

export const exactKeys = (text: string, mark?: DecimalMark): string[] => exactTokens(text, mark).map(({ key }) => key);

export const numbersIn = (text: string): ExactToken[] => exactTokens(text).filter(({ kind }) => kind === "number");
