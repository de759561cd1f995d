// The ways in which a manual may print what somebody typed.

import { commandKeywords } from "./commands.js";
import { abbreviationsOf, type CodeKind, kindOf } from "./kinds.js";
import { type Pair, pairInFigures, pairName, pairsInWords } from "./pairs.js";
import { codeKey } from "./spelling.js";

export interface TypedCode {
  code: string;
  /** What the typed words said that it is the code of, when they are left out of `code`. */
  kinds: CodeKind[];
  /** The typed word that is left out before `code`, and whether it was typed as one word with it, as in "ERR07". */
  label?: { word: string; isJoined: boolean };
  /** Set for another code that the typed one may stand for: E28 for "error 28". */
  isGuess?: true;
  /** Set when it is read as an SCPI command. */
  keywords?: string[];
}

/** Letters that look the same in both alphabets, in the same order. */
const LATIN = "ABCEHKMOPTXaceopx";
const CYRILLIC = "АВСЕНКМОРТХасеорх";

const INDEX_SUFFIX = /\s?\[[^[\]]*\]$/;
const HEXADECIMAL = /^(?:(?:0x|16#|\$)\s?([\da-f][\da-f _]*)|(\d[\da-f]*|[a-f]+\d[\da-f]*)\s?h(?:ex)?)$/i;
const FIRST_WORD = /^(p\/n|\p{L}+)(?:[\s.:#-]+|(?=\d))/iu;

/** The readings of a typed code, the most literal first. */
export function readTypedCode(typed: string): TypedCode[] {
  const text = typed
    .normalize("NFKC")
    .replace(/\s+/g, " ")
    .trim()
    .replace(INDEX_SUFFIX, "")
    .replace(/(?<=\d) bit (?=\d+$)/i, ".");
  const [pair] = pairsInWords(text.replace(/^(fmi\W*\d+)\W+(.+)$/i, "$2 $1").replace(/^(\d+\W*fmi)/i, "SPN $1"));
  if (pair) return [{ code: pairName(pair), kinds: [] }, ...inFigures(pair)];
  const keywords = commandKeywords(text);
  const readings = withoutKindWords({ code: text, kinds: [] }).flatMap((one) => [
    one,
    ...otherNotations(one),
    ...inOtherAlphabet(one),
  ]);
  return [...(keywords ? [{ code: text, kinds: [], keywords }] : []), ...readings].filter(({ code }) => codeKey(code));
}

export const isHexadecimal = (code: string): boolean => HEXADECIMAL.test(code);

/** "5723-3" and "5723.03", as a column of fault codes may have them. */
function inFigures({ number, mode }: Pair): TypedCode[] {
  const codes = new Set([`${number}-${mode}`, `${number}-${String(mode).padStart(2, "0")}`]);
  return [...codes].map((code) => ({ code, kinds: ["fault"] }));
}

/** "fault code 12" as it is, then as "code 12", then as "12". An SPN keeps its name: fault 100 is not SPN 100. */
function withoutKindWords(reading: TypedCode): TypedCode[] {
  const [lead = "", word = ""] = FIRST_WORD.exec(reading.code) ?? [];
  const kind = /^(?:spn|fmi|cid)$/i.test(word) ? undefined : kindOf(word);
  if (!kind) return [reading];
  const label = { word, isJoined: lead === word };
  const rest = withoutKindWords({ code: reading.code.slice(lead.length), kinds: [...reading.kinds, kind], label });
  // A display shows "error 28" as E28 or Err28.
  const number = rest.find(({ code }) => /^\d+$/.test(code))?.code;
  const prefixes = number && kind !== "any" && word.length > 3 ? [word.charAt(0), ...abbreviationsOf(word)] : [];
  const guesses = prefixes.map((prefix): TypedCode => ({ code: `${prefix}${number}`, kinds: [], isGuess: true }));
  return [reading, ...rest, ...guesses];
}

function otherNotations(reading: TypedCode): TypedCode[] {
  const { code } = reading;
  // After a point, a mode has two digits. "57.3" is a number.
  const pair = /^\d{2}/.test(code) && !/\.\d$/.test(code) ? pairInFigures(code) : undefined;
  if (pair) return [{ code: pairName(pair), kinds: [], isGuess: true }];
  const [, prefixed, suffixed] = HEXADECIMAL.exec(code) ?? [];
  const digits = prefixed ?? suffixed;
  const notations = digits ? [`0x${digits}`, `${digits}h`, `16#${digits}`] : [];
  return notations.filter((other) => codeKey(other) !== codeKey(code)).map((other) => ({ ...reading, code: other }));
}

/** A Russian manual prints the display's E12 with a Latin or a Cyrillic letter, and nobody can see which. */
function inOtherAlphabet(reading: TypedCode): TypedCode[] {
  if (!/\d/.test(reading.code)) return [];
  const spelled = (from: string, to: string): string =>
    reading.code.replace(
      /\p{L}/gu,
      (letter) => to[from.indexOf(letter)] ?? to[from.indexOf(letter.toUpperCase())] ?? letter,
    );
  return [spelled(CYRILLIC, LATIN), spelled(LATIN, CYRILLIC)]
    .filter((code) => code !== reading.code && !(/\p{sc=Latin}/u.test(code) && /\p{sc=Cyrillic}/u.test(code)))
    .map((code) => ({ ...reading, code }));
}
