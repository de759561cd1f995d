// What a model's name looks like, before any is known.
import { STANDARDS_BODY } from "../../../text/codes/find-codes.js";
import { leadingLabel } from "../../../text/labels.js";
import { memoize } from "../../../text/memoize.js";
import { completions, MODEL_WORD, modelKey } from "../../../text/model-mentions.js";
import { LIST_SEPARATOR } from "../../../text/model-names.js";
import { SPACED_LETTER } from "../../../text/scripts.js";
import { leadingUnit } from "../../../text/units.js";

const START = String.raw`(?<!${SPACED_LETTER}|[\d_]|(?:${SPACED_LETTER}|\d)[-.]|\d,(?=\d{3}))`;
const END = String.raw`(?!${SPACED_LETTER}|[\d_]|[-.]\d|-\p{Lu}|,\d{3})`;
const TAIL = String.raw`(?:[\p{Lu}\d]|[a-z](?![a-z]{2})|\.(?<=\d\.)(?=\d)|-(?=[\p{Lu}\d])){0,20}`;
/** "K70V", "TH-9", "WM 906", "KX2T7.5-B". */
const LETTERS_FIRST = String.raw`\p{Lu}{1,8}(?:-\p{Lu}{1,4})?(?:-| (?=\d\d))?\d${TAIL}`;
/** "310L", "4KX150", "450 KXB". */
const DIGITS_FIRST = String.raw`\d{1,4}(?:\p{Lu}${TAIL}|(?<=\d\d) \p{Lu}{3,6})`;
const CODE = new RegExp(`${START}(?:${LETTERS_FIRST}|${DIGITS_FIRST})${END}`, "gu");

/** What only its place shows to be a name: a bare number, or a few capitals. */
const BARE = String.raw`\d{3,4}|\p{Lu}{2,6}(?:-\p{Lu}{1,4})?`;
const MEMBER = new RegExp(String.raw`(?:${LETTERS_FIRST}|${DIGITS_FIRST}|${BARE}|(?<=\/ ?)\d[\p{Lu}\d.]*)${END}`, "uy");
const SEPARATOR = new RegExp(`${LIST_SEPARATOR}{1,2}`, "iuy");
/** "Field Pro II", "Pump 11 Basic". */
const WORDS = /^\p{Lu}[\p{L}-]+(?: (?:\p{Lu}[\p{L}\d-]*|\d{1,4})){0,3}$/u;
const FOOTNOTE_MARKS = /\s?(?:[*†‡¹²³⁴⁵]+|\[\d\]|\(\d\))/gu;

/** Standards, interfaces, revisions and document numbers have the shape of a model. */
const NO_MODEL = new RegExp(
  String.raw`^(?:${STANDARDS_BODY}|IP|RS|REV|NO|NSN|TM|TB|FORM|R|V|AC|DC|${MODEL_WORD})[- ]?\d`,
  "iu",
);

/** "230V", "400 VAC", "HP 10". One other letter beside a number, as in "310L" or "K 100", is more often a model's. */
function isQuantity(name: string): boolean {
  const [, after, before] = /^(?:\d+ ?(\p{L}+)|(\p{L}{2,}) [\d.-]+)$/u.exec(name) ?? [];
  const letters = after ?? before ?? "";
  return letters.length === 1 ? /[VWAK]/.test(letters) : leadingUnit(letters)?.length === letters.length;
}

const isFigureOrPageLabel = (name: string): boolean => /^\p{L}{3}/u.test(name) && leadingLabel(name) !== undefined;

/** Finds names in one manual's texts. */
export class NameFinder {
  /** The manual is its own dictionary: what it prints in lower case somewhere is a word, and no name. */
  private readonly words: Set<string>;

  constructor(text: string) {
    this.words = new Set(text.match(/(?<![\p{L}\p{N}./@-])\p{Ll}{2,}(?![\p{L}\p{N}@]|\.\p{L})/gu));
  }

  isWord(word: string): boolean {
    return this.words.has(word.toLowerCase());
  }

  /** The names that have both letters and digits, wherever they stand. */
  codesIn(text: string): string[] {
    return (text.match(CODE) ?? []).filter((name) => this.couldBeModel(name));
  }

  /** The list of names that the text begins with, and what follows it. */
  leadingList(text: string): { names: string[]; rest: string } {
    const names: string[] = [];
    let end = 0;
    for (let at = 0; ; at = end + (matchAt(SEPARATOR, text, end)?.length ?? text.length)) {
      const member = matchAt(MEMBER, text, at);
      const isShortened = !!member && /^\d/.test(member) && /\/ ?$/.test(text.slice(0, at));
      const name = (isShortened && completions(names.at(-1) ?? "", member)[0]) || member;
      // After a space alone, what is unlike the name before is the rest of that name, or of a sentence.
      const isLikeLast = /^\d+$/.test(`${names.at(-1)}${name}`) || areRelated(names.at(-1) ?? "", name ?? "");
      const runsOn = at > 0 && !isLikeLast && !text.slice(end, at).replaceAll(" ", "");
      if (!member || !name || runsOn || !this.couldBeModel(name)) return { names, rest: text.slice(end) };
      names.push(name);
      end = at + member.length;
    }
  }

  /** The names of a cell that holds nothing else. */
  inCell(cell: string): string[] {
    const text = cell.replace(FOOTNOTE_MARKS, "").trim();
    const { names, rest } = this.leadingList(text);
    return rest ? [] : names;
  }

  /** The name in words that is all of a cell. Not all of its words may be ordinary ones, as those of "Net Weight" are. */
  inWords(cell: string): string[] {
    const text = cell.replace(FOOTNOTE_MARKS, "").trim();
    const hasOwnWord = text.split(" ").some((word) => !this.isWord(word));
    return WORDS.test(text) && hasOwnWord && !NO_MODEL.test(text) && !isFigureOrPageLabel(text) ? [text] : [];
  }

  private couldBeModel(name: string): boolean {
    if (NO_MODEL.test(name) || isQuantity(name) || isFigureOrPageLabel(name)) return false;
    return !name.split(" ").some((word) => this.isWord(word));
  }
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** Whether a name is a shorter form of another: "KX40" of "KX40B", "Field Pro" of "Field Pro II", "KX4x" of "KX45". */
export function isStemOf(stem: string, name: string): boolean {
  const [short, long] = [formsOf(stem).key, formsOf(name).key];
  if (short === long) return false;
  const splitsNumber = /\d$/.test(short) && /^[\d.]/.test(long.slice(short.length)) && !name.startsWith(`${stem}-`);
  const splitsWord = !/\d/.test(short) && !name.toLowerCase().startsWith(`${stem.toLowerCase()} `);
  if (long.startsWith(short)) return !splitsNumber && !splitsWord;
  const withWildcards = short.replaceAll(".", "\\.").replace(/(?<=\dx*)x/g, ".");
  return /\dx/.test(short) && new RegExp(`^${withWildcards}`, "u").test(long);
}

/** Each name is compared with hundreds of others. */
const MAX_CACHED_NAMES = 5000;

/** `line` is the first letters and the length of the first number, which the names of one product line share: "kx000". */
const formsOf = memoize((name) => {
  const key = modelKey(name);
  return { key, line: /^(?:\p{L}+\d+|\d+\p{L}+)/u.exec(key)?.[0].replace(/\d/g, "0"), words: name.split(" ") };
}, MAX_CACHED_NAMES);

/** Whether two names are of one product line. */
export function areRelated(one: string, other: string): boolean {
  const [a, b] = [formsOf(one), formsOf(other)];
  if (a.key === b.key || (a.line !== undefined && a.line === b.line)) return true;
  const [short, long] = a.key.length < b.key.length ? [a.key, b.key] : [b.key, a.key];
  return (long.startsWith(short) && /\p{L}.../u.test(short)) || a.words.includes(other) || b.words.includes(one);
}
