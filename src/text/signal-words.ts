// The words that open a safety message or a note, and those that speak of a hazard.
import type { Severity } from "./languages/language.js";
import { anyOf, anyWord, onlyWord, wholeWord, wordsIn } from "./word-lists.js";

const SEVERITIES: Severity[] = ["danger", "warning", "caution", "notice"];
const SEVERITY_OF = new Map(
  SEVERITIES.flatMap((severity) => wordsIn((of) => of.safety?.[severity]).map((word) => [word, severity] as const)),
);
const SIGNAL_WORD = anyOf([...SEVERITY_OF.keys()]);
const NOTE_WORD = anyWord((of) => of.safety?.note);

/** The safety alert triangle, or what a symbol font or OCR makes of it. */
const ALERT = String.raw`(?:[⚠△▲☠⚡!\uE000-\uF8FF\uFFFD]\uFE0F?\s*|\S\s(?=[A-Z]{4}\S*$))`;
const SIGNAL = new RegExp(String.raw`^${ALERT}{0,2}(${SIGNAL_WORD})(?!\p{L})( ?[:：!.]+| [-–—](?= )|)(\s*)`, "iu");
const SIGNAL_ALONE = new RegExp(String.raw`^[^\p{L}\p{N}]*(?:${SIGNAL_WORD}|${NOTE_WORD})[^\p{L}\p{N}]*$`, "iu");
const ALERT_SIGN = /^[⚠☠⚡]/u;
const NOTE = new RegExp(String.raw`^(?:${NOTE_WORD}|${anyWord((of) => of.safety?.aside)})\s?(?:[:：\t]|$)`, "iu");
const NOTE_ALONE = onlyWord((of) => of.safety?.note);
const HAZARD = new RegExp(
  wholeWord((of) => of.safety?.hazards),
  "iu",
);
const PRECAUTION = new RegExp(
  wholeWord((of) => of.safety?.precautions),
  "iu",
);
/** "WARNING LIGHT CHECK" is a heading; a message in capitals is longer. */
const MIN_CAPITAL_WORDS = 7;

export interface Signal {
  severity: Severity;
  /** As printed, with its punctuation. */
  printed: string;
  /** What follows it. */
  rest: string;
}

/** The signal word that opens the text, unless it only begins a sentence or a title, as in "Warning lamps". */
export function signalOf(text: string): Signal | undefined {
  const [opening, word = "", mark = "", space = ""] = SIGNAL.exec(text) ?? [];
  // Chinese and Japanese signal words may be letter-spaced.
  const severity = SEVERITY_OF.get(word.toLowerCase()) ?? SEVERITY_OF.get(word.replace(/\s/g, ""));
  if (!opening || !severity || /^\p{Ll}/u.test(word)) return undefined;
  const rest = text.slice(opening.length);
  const standsOut =
    word === word.toUpperCase() &&
    (/^\p{Lu}(?:\p{Ll}| \p{Ll})/u.test(rest) || rest.split(" ").length >= MIN_CAPITAL_WORDS);
  const isSetOff = !rest || space.includes("\t") || (mark !== "" && mark !== ".") || standsOut;
  return isSetOff ? { severity, printed: word + mark, rest } : undefined;
}

/** Whether the text is the signal word of a safety message or of a note, with nothing but signs around it. */
export const isSignalWord = (text: string): boolean => SIGNAL_ALONE.test(text);
/** Whether the text is just "Note" or "Notes", which may also head a column. */
export const isNoteWord = (text: string): boolean => NOTE_ALONE.test(text);
export const hasAlertSign = (text: string): boolean => ALERT_SIGN.test(text);
export const opensNote = (text: string): boolean => NOTE.test(text);
export const namesHazard = (text: string): boolean => HAZARD.test(text);
export const urgesCare = (text: string): boolean => HAZARD.test(text) || PRECAUTION.test(text);
