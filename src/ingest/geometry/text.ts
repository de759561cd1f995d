import { endsInHyphen, joinAtHyphen } from "../../text/line-breaks.js";
import { wordsIn } from "../../text/word-lists.js";
import { groupLines, type Line } from "./lines.js";
import type { Word } from "./page-geometry.js";
import { dominantAngle, rotateBox } from "./rotation.js";
import { RIGHT_TO_LEFT, UNSPACED, wordsInReadingOrder } from "./scripts.js";

/** Pieces nearer than this are one word that the page drew in two goes. */
const TOUCHING_EM = 0.06;
/** A script, or what follows it, belongs to the word before when it is nearer than this. */
const SCRIPT_GAP_EM = 0.14;
/** Justified Chinese and Japanese spread their characters by up to this much. */
const UNSPACED_GAP_EM = 0.6;

/** Pieces of one word share a baseline to within this. */
const LEVEL_EM = 0.2;

const LEADER = /^[._·…]{4}/;
const ORDINAL_ENDINGS = wordsIn((of) => of.grammar?.ordinalEndings);
const PLAIN = "0123456789+-−–()";
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾";
const LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₍₎";
const shift = (text: string, forms: string): string => text.replace(/./g, (sign) => forms[PLAIN.indexOf(sign)] ?? sign);

/** One line as a person reads it: right-to-left scripts in their order, CJK unspaced, superscripts set apart. */
export function lineText({ words }: Line): string {
  const pieces: string[] = [];
  words.forEach((word, index) => {
    const before = words[index - 1];
    const attached = before !== undefined && isAttached(before, word);
    const text = word.script ? scriptText(word, attached ? before : undefined, words[index + 1]) : word.text;
    if (attached) pieces[pieces.length - 1] += text;
    else pieces.push(text);
  });
  const text = pieces.join(" ");
  return RIGHT_TO_LEFT.test(text) ? wordsInReadingOrder(pieces).join(" ") : text;
}

function isAttached(before: Word, word: Word): boolean {
  const gap = (word.bbox[0] - before.bbox[2]) / Math.max(before.size, word.size);
  if (gap > UNSPACED_GAP_EM || gap < -UNSPACED_GAP_EM) return false;
  if (takesNoSpace(before.text, word.text)) return true;
  if (word.confidence !== undefined || RIGHT_TO_LEFT.test(before.text + word.text)) return false;
  if (word.script) return gap < SCRIPT_GAP_EM && !(before.script === word.script && gap > TOUCHING_EM);
  // Digits never join digits across a break: they may be two values, or a value and its note.
  if (/\d$/.test(before.text) && /^\d/.test(word.text)) return false;
  if (before.script === "super" && /^[\p{L}\p{N}]/u.test(word.text)) return isDegreeSign(before, word);
  if (before.script) return gap < SCRIPT_GAP_EM;
  const isLevel = Math.abs(before.bbox[3] - word.bbox[3]) < LEVEL_EM * word.size;
  return isLevel && Math.abs(gap) < TOUCHING_EM && !LEADER.test(before.text) && !LEADER.test(word.text);
}

/** Many manuals raise a letter o or a nought for the degree sign. */
const isDegreeSign = (raised: Word, next: Word | undefined): boolean =>
  /^[oO0º]$/.test(raised.text) && /^[CFK]\b/.test(next?.text ?? "");

const takesNoSpace = (before: string, after: string): boolean =>
  UNSPACED.test(before.at(-1) ?? "") && UNSPACED.test(after[0] ?? "");

/** 10² and 5^a keep their scripts apart. VDD and H2O read as they would be typed, so that they can be found. */
function scriptText(word: Word, base: Word | undefined, next: Word | undefined): string {
  const { text, script } = word;
  const afterDigit = /\d$/.test(base?.text ?? "");
  if (script === "sub") return afterDigit ? shift(text, LOWERED) : text;
  if (isDegreeSign(word, next)) return "°";
  if (text === "TM") return "™";
  if (/^[-+−–]?\d[\d,)]*$|^[-+−–]$/.test(text)) return shift(text, RAISED);
  return base && /^[\p{L}\p{N}]/u.test(text) && !ORDINAL_ENDINGS.includes(text) ? `^${text}` : text;
}

/** Joins the wrapped lines of a paragraph, undoing hyphenation. */
export function joinLines(lines: readonly string[]): string {
  let text = "";
  for (const line of lines) {
    if (!text || !line) text += line;
    else if (takesNoSpace(text, line)) text += line;
    else if (endsInHyphen(text)) text = joinAtHyphen(text, line);
    else text += ` ${line}`;
  }
  return text;
}

/** The words of one cell or block, at any angle, as running text. */
export function textOf(words: readonly Word[]): string {
  const angle = words.some((word) => word.angle !== 0) ? dominantAngle({ words }) : 0;
  const upright = angle === 0 ? words : words.map((word) => ({ ...word, bbox: rotateBox(word.bbox, angle, 0, 0) }));
  return joinLines(groupLines(upright).map(lineText));
}
