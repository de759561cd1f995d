// The words by which people name a manual: its maker, models, title, file name and folder.
import type { StoredManual } from "../../store/library.js";
import { squash } from "../../text/fold.js";
import { UNSPACED } from "../../text/scripts.js";
import type { Span } from "../../text/span.js";
import { isStopWord } from "../../text/stop-words.js";
import { onlyWord } from "../../text/word-lists.js";

/** The folders above these are the user's home or a drive, and say nothing of a machine. */
const NAMING_FOLDERS = 2;
/** A longer title describes the product ("… with USB and CAN"), so its words are not names. */
const MAX_NAMING_TITLE_WORDS = 4;

const WORD = new RegExp(String.raw`[${UNSPACED}]+|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`, "gu");
const GENERIC = onlyWord(({ document, jobs }) => [
  document?.subjects,
  document?.nouns,
  document?.types,
  document?.revision,
  ...Object.values(jobs ?? {}),
]);

export function wordSpans(text: string): Span[] {
  return [...text.matchAll(WORD)].map(({ 0: word, index }) => ({ text: word, start: index, end: index + word.length }));
}

export const nameWords = (text: string): string[] => wordSpans(text).map((word) => squash(word.text));

/** Whether any manual could have the word in its name: "service", "manual", "the". */
export const isGenericWord = (word: string, language: string): boolean =>
  GENERIC.test(word) || isStopWord(word, language);

/** The folders over the manual's file, innermost last. A shared library may have been indexed on another system. */
const foldersOf = ({ origin }: StoredManual): string[] => origin.path.split(/[\\/]/).slice(0, -1).filter(Boolean);

/** The innermost folder alone, since the rest of a path is not an agent's to see. */
export const folderOf = (manual: StoredManual): string | undefined => foldersOf(manual).at(-1);

export const fileStem = ({ file_name }: StoredManual): string => file_name.replace(/\.pdf$/i, "");

const namesByManual = new WeakMap<StoredManual, string[][]>();

/** Each of the manual's names, as its words. */
export function namesOf(manual: StoredManual): string[][] {
  const names = namesByManual.get(manual) ?? readNames(manual);
  namesByManual.set(manual, names);
  return names;
}

function readNames(manual: StoredManual): string[][] {
  const { title, manufacturer = "", document_id = "" } = manual;
  const names = [fileStem(manual), ...foldersOf(manual).slice(-NAMING_FOLDERS), manufacturer, document_id];
  const ofTitle = nameWords(title);
  const isShort = ofTitle.filter((word) => !isGenericWord(word, manual.language)).length <= MAX_NAMING_TITLE_WORDS;
  return [...names.map(nameWords), isShort ? ofTitle : []];
}

/** Whether a word is among these, also where it is written in two: "TerraMax" and "Terra-Max". */
export const hasWord = (words: string[], word: string): boolean =>
  words.some((one, at) => one === word || one + words[at + 1] === word);

/** The manuals that have every word of the filter, or a longer word that begins with it, in their names or facts. */
export function filterManuals(manuals: StoredManual[], filter: string): StoredManual[] {
  const wanted = nameWords(filter);
  return manuals.filter((manual) => {
    const facts = [manual.id, manual.title, manual.indexing.state, ...manual.models].map(nameWords);
    const tails = [...namesOf(manual), ...facts].flatMap((words) => words.map((_, at) => words.slice(at).join("")));
    const has = (word: string): boolean => tails.some((tail) => tail.startsWith(word));
    return wanted.length > 0 && (wanted.every(has) || has(wanted.join("")));
  });
}
