import { commonest } from "../ingest/structure/working-page.js";

/** The commonest words of each language, which say nothing of a subject. */
const FUNCTION_WORDS: Record<string, string> = {
  en: "the and of to is for with are be this that or not from if when on by it as at in an can must will should may all any has have which into then than only see use used using your you",
  de: "der die das und ist nicht mit den von zu sie für werden wird auf des dem ein eine oder bei im wenn sind nach kann aus durch einer einem können nur zum zur",
  fr: "le la les des et est pour dans une du que pas sur avec par au ne être ce sont de en un ou il",
  es: "el la los las del y que para con por una es se no al como está debe de en un o",
  it: "il di che per con del della non una sono le gli nel essere alla dei delle è la in un",
  pt: "o os do da que para com não uma em dos das ao é na no de se ou",
  nl: "de het een van en niet met voor op te zijn wordt worden dat bij als aan in is",
  sv: "och att det som för med är på av inte till den ska om eller",
  da: "og at det som for med er på af ikke til den skal hvis eller",
  no: "og å det som for med er på av ikke til den skal hvis eller må",
  fi: "ja on ei tai että kun jos ole kanssa voi sekä myös",
  pl: "i w na z nie do się jest lub oraz przez dla należy",
  cs: "a na se je v pro nebo při že jsou být není",
  tr: "ve bir bu için ile veya olarak değil",
};
const LANGUAGES_OF = new Map<string, string[]>();
for (const [language, words] of Object.entries(FUNCTION_WORDS)) {
  for (const word of words.split(" ")) LANGUAGES_OF.set(word, [...(LANGUAGES_OF.get(word) ?? []), language]);
}

/** Japanese comes before Chinese and Ukrainian before Russian: each is told by letters that the other lacks. */
const SCRIPTS: [language: string, letters: RegExp, share: number][] = [
  ["ja", /[\p{sc=Hiragana}\p{sc=Katakana}]/gu, 0.05],
  ["ko", /\p{sc=Hangul}/gu, 0.1],
  ["zh", /\p{sc=Han}/gu, 0.1],
  ["uk", /[іїє]/gu, 0.02],
  ["ru", /\p{sc=Cyrillic}/gu, 0.3],
  ["el", /\p{sc=Greek}/gu, 0.3],
  ["ar", /\p{sc=Arabic}/gu, 0.3],
  ["he", /\p{sc=Hebrew}/gu, 0.3],
  ["th", /\p{sc=Thai}/gu, 0.3],
];
/** With fewer function words than this, the text does not show its language. */
const MIN_EVIDENCE = 8;

export const isFunctionWord = (word: string, language: string): boolean =>
  LANGUAGES_OF.get(word)?.includes(language) ?? false;

/** The text decides, because a PDF's declared language is usually that of the program that made it. */
export function detectLanguage(sample: string, declared: string | undefined): string {
  const letters = sample.match(/\p{L}/gu)?.length ?? 0;
  const script = SCRIPTS.find(([, pattern, share]) => (sample.match(pattern)?.length ?? 0) > share * letters);
  if (script) return script[0];
  const votes = (sample.match(/(?<!\S)\p{Ll}+(?!\S)/gu) ?? []).flatMap(
    (word) => (word.length > 1 && LANGUAGES_OF.get(word)) || [],
  );
  return (
    (votes.length >= MIN_EVIDENCE ? commonest(votes) : /^[a-z]{2}(?![a-z])/.exec(declared?.toLowerCase() ?? "")?.[0]) ??
    "en"
  );
}
