// The words that open a safety message, in the main European languages, Chinese and Japanese.

export type Severity = "danger" | "warning" | "caution" | "notice";

const SIGNAL_WORDS: Record<Severity, string> = {
  danger:
    "danger gefahr lebensgefahr peligro pericolo perigo gevaar fara fare vaara niebezpieczeństwo nebezpečí опасно опасность 危险 危険",
  warning:
    "warning warnings warnung avertissement advertencia avvertenza avvertimento advertência waarschuwing varning advarsel varoitus ostrzeżenie varování výstraha предупреждение 警告",
  caution:
    "caution cautions attention vorsicht achtung prudence précaution precaución atención cuidado attenzione cautela atenção voorzichtig opgelet försiktighet forsigtig forsiktig huomio przestroga uwaga pozor upozornění осторожно внимание 注意 小心",
  notice:
    "notice important wichtig avis aviso avviso importante belangrijk viktigt vigtigt viktig tärkeää ważne důležité важно 重要",
};
const PHRASES: [string, Severity][] = [
  ["mise en garde", "caution"],
  ["let op", "caution"],
];
const SEVERITIES = new Map([
  ...Object.entries(SIGNAL_WORDS).flatMap(([severity, words]) =>
    words.split(" ").map((word) => [word, severity as Severity] as const),
  ),
  ...PHRASES,
]);

/** The safety alert triangle, or what a symbol font or OCR makes of it. */
const ALERT = String.raw`(?:[⚠△▲☠⚡!\uE000-\uF8FF\uFFFD]\uFE0F?\s*|\S\s(?=[A-Z]{4}\S*$))`;
const SIGNAL = new RegExp(
  String.raw`^${ALERT}{0,2}(${[...SEVERITIES.keys()].join("|")})(?!\p{L})( ?[:：!.]+| [-–—](?= )|)(\s*)`,
  "iu",
);
const ALERT_SIGN = /^[⚠☠⚡]/u;
const NOTE = /^(?:notes?|nota|hinweis|remarque|opmerking|tipp?|example|说明|注)\s?(?:[:：\t]|$)/iu;
const HAZARD =
  /\b(?:risk of|hazard|danger|injur|death|fatal|electric(?:al)? shock|electrocut|risque d|blessure|riesgo de|peligro|lesion|rischio di|pericolo|risco de|perigo)|gefahr|verletz|gevaar/i;
const PRECAUTION = /\b(?:never|do not|must not|safety|damage|niemals|schäden|beschädig|jamais|nunca)/i;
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
  const severity = SEVERITIES.get(word.toLowerCase());
  if (!opening || !severity || /^\p{Ll}/u.test(word)) return undefined;
  const rest = text.slice(opening.length);
  const shouted =
    word === word.toUpperCase() &&
    (/^\p{Lu}(?:\p{Ll}| \p{Ll})/u.test(rest) || rest.split(" ").length >= MIN_CAPITAL_WORDS);
  const setOff = !rest || space.includes("\t") || (mark !== "" && mark !== ".") || shouted;
  return setOff ? { severity, printed: word + mark, rest } : undefined;
}

export const hasAlertSign = (text: string): boolean => ALERT_SIGN.test(text);
export const opensNote = (text: string): boolean => NOTE.test(text);
export const namesHazard = (text: string): boolean => HAZARD.test(text);
export const urgesCare = (text: string): boolean => HAZARD.test(text) || PRECAUTION.test(text);
