import { fold } from "./tokenize.js";

// Manuals seldom say "how" or "my", so rarity alone would take the frame of a question for its subject.
const STOP_WORDS: Record<string, string> = {
  en: `a about after all also am an and any anything are as at be been before being but by can could d did do does doing
    for from get gets getting give go goes going got had has have having he her here his how i if in into is it its just
    keep keeps know ll look m many may me mean meant means might much must my need needed needs of on or our please re
    say says she should show showing shows so some something still such t tell than that the their them then there these
    they this those to up us use used using ve want was way we were what when whenever where whether which while who whose why
    will with would you your don doesn didn isn aren won`,
  de: `aber alle als am an auch auf aus bedeutet bei beim bin bis da damit dann darf das dass dem den der des die diese
    dieser dieses du durch ein eine einem einen einer eines er es für gibt habe haben hat ich ihr im in ins ist kann können
    man mein meine meiner mich mir mit muss müssen nach noch oder sein sich sie sind so soll sollte tun um und viel viele
    vom von vor wann warum was welche welchem welchen welcher welches wenn wer werden wie wieder wieviel wir wird wo zu zum zur`,
  fr: `à au aux avec ce ces cette combien comment d dans de des doit dois du elle en est et faire faut il j je l la le les
    ma mes mon ou où par peut pour pourquoi qu quand que quel quelle quelles quels qui quoi se si signifie sont sur un une`,
  es: `a al como con cual cuales cuando cuanta cuanto cuantos de debe debo del donde el en es esta este hacer hay la las lo
    los me mi o para por puede puedo que se si significa son su un una y`,
  it: `a al alla che come con cosa da dei del della deve devo di dove e fare gli i il in l la le lo mia mio nel nella o per
    perché posso qual quale quali quando quanto se si significa sono su un una uno`,
  pt: `a ao as com como da das de deve devo do dos e em fazer meu minha na no o onde os ou para por posso quais qual quando
    quanto que se significa são um uma`,
  nl: `aan als betekent bij dat de die dit doen een en er het hoe hoeveel ik in is kan met mijn moet of om op te van voor
    waar waarom wanneer wat welk welke zijn`,
};

const sets = new Map(
  Object.entries(STOP_WORDS).map(([language, words]) => [language, new Set(fold(words).split(/\s+/))]),
);

/** Whether a word only frames a question, in the manual's language or in English. */
export function isStopWord(word: string, language: string): boolean {
  const folded = fold(word);
  return [language, "en"].some((code) => sets.get(code)?.has(folded));
}
