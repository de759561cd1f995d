// The words by which manuals and people say what a number is the code of.
import { fold } from "../tokenize.js";

const WORDS = {
  fault: `fault faults error errors err alarm alarms warning warnings trouble trip dtc dtcs diagnostic event flash
    blink spn fmi cid fehler storung warnung defaut erreur alarme fallo falla averia alarma errore allarme guasto erro
    fout storing`,
  parameter: "parameter parameters param par pr setting parametre parametro",
  register: "register registers reg address addresses addr offset adresse registre registro",
  part: `part parts pn p/n nsn stock sku order catalog catalogue article bestell kit teil teile ersatzteil artikel
    piece pieza ricambio onderdeel`,
  any: "code codes id no nr number nummer numero codigo codice display anzeige",
};

/** "any" is a word such as "code" or "No.", which says that it is one but not of what. */
export type CodeKind = keyof typeof WORDS;

const KIND_OF = new Map(
  Object.entries(WORDS).flatMap(([kind, words]) => words.split(/\s+/).map((word) => [word, kind as CodeKind] as const)),
);

/** German and Dutch write "Fehlercode" and "Teilenummer" as one word. */
const COMPOUND_ENDING = /(?<=...)s?(?:codes?|nummern?|nr|meldung(?:en)?|liste|en)$/;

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
