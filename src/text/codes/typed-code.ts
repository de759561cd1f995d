// The ways in which a manual may print what somebody typed.

import { type CodeKind, kindOf } from "./kinds.js";
import { pairInFigures, pairName, pairsInWords } from "./pairs.js";
import { codeKey } from "./spelling.js";

export interface TypedCode {
  code: string;
  /** What the typed words said that it is the code of, when they are left out of `code`. */
  kinds: CodeKind[];
}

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
  if (pair) {
    return [
      { code: pairName(pair), kinds: [] },
      { code: `${pair.number}-${pair.mode}`, kinds: ["fault"] },
    ];
  }
  return withoutKindWords({ code: text, kinds: [] })
    .flatMap(({ code, kinds }) => [code, ...otherNotations(code)].map((notation) => ({ code: notation, kinds })))
    .filter(({ code }) => codeKey(code));
}

/** "fault code 12" as it is, then as "code 12", then as "12". An SPN keeps its name: fault 100 is not SPN 100. */
function withoutKindWords(reading: TypedCode): TypedCode[] {
  const [lead = "", word = ""] = FIRST_WORD.exec(reading.code) ?? [];
  const kind = /^(?:spn|fmi|cid)$/i.test(word) ? undefined : kindOf(word);
  if (!kind) return [reading];
  const rest = { code: reading.code.slice(lead.length), kinds: [...reading.kinds, kind] };
  // A display shows "error 28" as E28.
  const number = /^(?:code )?(\d+)$/i.exec(rest.code)?.[1];
  const initialled = number && kind !== "any" && word.length > 3 ? [{ code: `${word[0]}${number}`, kinds: [] }] : [];
  return [reading, ...withoutKindWords(rest), ...initialled];
}

function otherNotations(code: string): string[] {
  const pair = /^\d{2}/.test(code) && !code.includes(".") ? pairInFigures(code) : undefined;
  if (pair) return [pairName(pair)];
  const [, prefixed, suffixed] = HEXADECIMAL.exec(code) ?? [];
  const digits = prefixed ?? suffixed;
  return digits
    ? [`0x${digits}`, `${digits}h`, `16#${digits}`].filter((other) => codeKey(other) !== codeKey(code))
    : [];
}
