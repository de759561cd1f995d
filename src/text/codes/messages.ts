// The codes in a message that was pasted from a display, a log or a diagnostic tool.
import { squash } from "../fold.js";
import { blankOut, type Span } from "../span.js";
import { leadingUnit } from "../units.js";
import { commandKeywords } from "./commands.js";
import { couldBeCode, isCode, isDistinctive } from "./find-codes.js";
import { kindOf, saysCode } from "./kinds.js";
import { componentIn, type Pair, pairInFigures, pairName, pairsInFields, pairsInWords } from "./pairs.js";
import { wordsOf } from "./runs.js";

const TIME = String.raw`(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?:Z|[+-]\d\d:?\d\d| ?[AP]M)?`;
const DATE = String.raw`(?:19|20)\d\d[-/.][01]?\d[-/.][0-3]?\d|[0-3]?\d[-/.][0-3]?\d[-/.](?:19|20)\d\d`;
const TIMESTAMP = new RegExp(String.raw`(?<![\w.:-])(?:(?:${DATE})(?:T${TIME})?|${TIME})(?![\w-]|[.:]\d)`, "g");
/** "1:50" in a question is a ratio. A date, seconds, or a time that begins a line shows a log. */
const SURE_TIMESTAMP = new RegExp(String.raw`(?<![\w.:-])(?:${DATE}|\d\d:\d\d:\d\d)(?![\d-])|^\W?\d\d:\d\d\b`, "m");
/** A log's other fields: "OC: 3", "ECU#1", "lamp=amber". */
const FIELD = /(?<![\p{L}\d])\p{L}+"?(?:=|\s?[:#]\s?(?=\d))([\p{L}\d.]+)/gu;
/** What stands between a label and its code. */
const LABEL_GAP = /^[\s"':#=.[(]{1,4}$/;
/** A pair as some engine displays show it. Fewer digits before the point are mostly a reading. */
const DECIMAL_PAIR = /^\d{3,6}\.\d\d$/;

/**
 * The codes of a message in order, each with the word that labels it: "SPN 5723 FMI 3", "Fault F21". A text that may
 * be one code, such as "KX 4 5351 A", "KX-4/Black" or a command, is no message and has none.
 */
export function codesInMessage(message: string): Span[] {
  const [keyword] = commandKeywords(message) ?? [];
  if ((keyword && !kindOf(keyword)) || !/[\s,;:=]/.test(message)) return [];
  const text = message.replace(TIMESTAMP, blank);
  const pairs = pairsInFields(text).map(({ start, end, ...pair }) => ({ text: pairName(pair), start, end }));
  const rest = blankOut(text, pairs);
  const labelled = labelledCodes(rest);
  // Beside a labelled code, only its like is another code. The rest are the names of controllers, versions and data.
  const formOf = (code: string): string => code.replace(/^.* /, "").replace(/\p{L}/gu, "a").replace(/\d+/g, "0");
  const others = unlabelledCodes(blankOut(rest, labelled)).filter(
    (word) => !(pairs.length + labelled.length) || labelled.some((code) => formOf(code.text) === formOf(word.text)),
  );
  const codes = [...pairs, ...labelled, ...others].sort((a, b) => a.start - b.start);
  const around = blankOut(text, codes);
  const isList = pairs.length > 1 || (codes.length > 1 && /[,;\n]/.test(around));
  const hasWords = /\p{Ll}{4}|\p{L}{4}.*\P{L}\p{L}{4}/su.test(around);
  const hasFields = pairs.length > 0 && (/\w/.test(around) || !pairsInWords(text).length);
  return text !== message || isList || hasWords || hasFields ? codes : [];
}

/**
 * A log as a search should read it: its codes in their plain spelling and its words, without timestamps, counters and
 * the names of controllers. Any other text stays as it is. `models` are kept, since they select among the answers.
 */
export function withoutLogFields(message: string, models: string[]): string {
  const codes = codesInMessage(message);
  const hasPairFields = pairsInFields(message).some(({ start, end }) => /[:=]/.test(message.slice(start, end)));
  if (!codes.length || !(hasPairFields || SURE_TIMESTAMP.test(message))) return message;
  const isModel = (word: string): boolean => models.some((model) => squash(model) === squash(word));
  const rest = blankOut(message, codes)
    .replace(TIMESTAMP, blank)
    .replace(FIELD, (field, value: string) => (isModel(value) ? field : blank(field)));
  const words = wordsOf(rest).filter(({ text }) => !/\d/.test(text) || isModel(text));
  return [...codes, ...words]
    .sort((a, b) => a.start - b.start)
    .map(({ text }) => text)
    .join(" ");
}

const blank = (text: string): string => " ".repeat(text.length);

function labelledCodes(text: string): Span[] {
  const words = wordsOf(text);
  return words.flatMap((word, at) => {
    if (!couldBeCode(word.text) || kindOf(word.text) || isQuantity(word, text)) return [];
    const labels: Span[] = [];
    for (let next = word, label = words[at - 1]; label && kindOf(label.text); label = words[at - 1 - labels.length]) {
      if (!LABEL_GAP.test(text.slice(label.end, next.start))) break;
      labels.unshift(label);
      next = label;
    }
    const name =
      labels.findLast((label) => componentIn(label.text)) ??
      labels.find((label) => kindOf(label.text) !== "any") ??
      labels.find((label) => saysCode(label.text));
    // A failure mode means nothing without its component, and a word in capitals may begin the message's prose.
    if (!name || /^fmi$/i.test(name.text) || /^\p{Lu}{5,}$/u.test(word.text)) return [];
    return [{ text: `${name.text} ${word.text}`, start: labels[0]?.start ?? word.start, end: word.end }];
  });
}

function unlabelledCodes(text: string): Span[] {
  const isOwnCode = ({ text: word }: Span): boolean => isCode(word) && (isDistinctive(word) || /^\p{L}/u.test(word));
  return [...wordsOf(text).filter(isOwnCode), ...decimalPairsIn(text)];
}

/** The numbers that may be a pair, such as "5723.03". Only a manual can tell whether they are. */
export function decimalPairsIn(text: string): (Span & { pair: Pair })[] {
  return wordsOf(text).flatMap((word) => {
    const pair = DECIMAL_PAIR.test(word.text) && !isQuantity(word, text) && pairInFigures(word.text);
    return pair ? { ...word, pair } : [];
  });
}

/** What looks like a unit is the name of the next field when a colon follows it. */
function isQuantity(word: Span, text: string): boolean {
  const after = text.slice(word.end).replace(/^ /, "");
  const unit = /^[\d.,]+$/.test(word.text) ? leadingUnit(after) : undefined;
  return unit !== undefined && !/^\s?[:=]/.test(after.slice(unit.length));
}
