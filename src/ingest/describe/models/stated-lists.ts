// The lists of models in a manual's own words: on its cover, after the word "Model", and in the statement of its scope.
import { MODEL_WORD } from "../../../text/model-mentions.js";
import { ModelReader } from "../../../text/model-names.js";
import { tally } from "../../../text/tally.js";
import { wholeWord } from "../../../text/word-lists.js";
import { areRelated, isStemOf, type NameFinder } from "./names.js";

const ANNOUNCEMENT = new RegExp(String.raw`${MODEL_WORD}\s*[:：]?\s*`, "giu");
const SCOPE_SENTENCE = new RegExp(String.raw`${wholeWord((of) => of.models?.scope)}(?:(?!\.\s|。)[^])*`, "giu");
/** What follows "Field Pro" in "the Field Pro and Orchard Special models". */
const LAST_OF_LIST = new RegExp(
  String.raw`^,? ${wholeWord((of) => [of.grammar?.and, of.grammar?.or])} (\p{L}[\p{L}-]+ \p{L}[\p{L}-]*) ${MODEL_WORD}`,
  "iu",
);
/** An announced list is read this far. */
const MAX_LIST_CHARS = 400;

/** OCR and tight type lose the spaces of "410,520, 730". Alone, "410,520" is one number. */
const withListSpaces = (text: string): string =>
  text.replace(/\d{3,4}(?:,\s*\d{3,4}){2,}/g, (list) => (/,\s|\d{4}/.test(list) ? list.replace(/,\s*/g, ", ") : list));

/** The lists such as "Models 410, 520 and 730". */
export function announcedIn(printed: string, finder: NameFinder): string[][] {
  const text = withListSpaces(printed);
  return [...text.matchAll(ANNOUNCEMENT)]
    .map(({ 0: words, index }) => finder.leadingList(text.slice(index + words.length, index + MAX_LIST_CHARS)).names)
    .filter((names) => names.length);
}

/** The codes of a text that share their letters with another. */
function siblingsIn(text: string, finder: NameFinder): string[] {
  const codes = [...new Set(finder.codesIn(text))];
  const lettersOf = (name: string): string => /^\d*\p{L}*/u.exec(name)?.[0] ?? "";
  const counts = tally(codes.map(lettersOf));
  return codes.filter((name) => /^\d{0,2}\p{L}/u.test(name) && (counts.get(lettersOf(name)) ?? 0) > 1);
}

/** The cover's codes that share their letters, and the rest of a line that is a list of such codes. */
export function listsOnCover(cover: string[], finder: NameFinder): string[][] {
  const lines = cover.filter((line) => siblingsIn(line, finder).length).map((line) => finder.inCell(line));
  return [siblingsIn(cover.join("\n"), finder), ...lines].filter((names) => names.length);
}

/** The variants of the product that a page of the front matter names, or else those that the manual says it applies to. */
export function scopeLists(page: string, products: string[], finder: NameFinder): string[][] {
  // A round number names a series: the KX400 has the KX412. Otherwise a like name may be another product.
  const isOf = (product: string, name: string): boolean =>
    product.endsWith("0") ? areRelated(product, name) : name.startsWith(product) || isStemOf(product, name);
  const isVariant = (name: string): boolean =>
    !products.includes(name) && products.some((product) => isOf(product, name));
  const lists = products.some((name) => /\d/.test(name))
    ? [[...new Set(finder.codesIn(page).filter(isVariant))]]
    : (page.match(SCOPE_SENTENCE) ?? []).map((sentence) => siblingsIn(sentence, finder));
  return lists.filter((names) => names.length > 1);
}

/** The names of two words that the text lists with a known name in words, and calls models. */
export function listedWith(known: string[], prose: string): string[] {
  return new ModelReader(known.filter((name) => !/\d/.test(name))).mentionsIn(prose).flatMap(({ end }) => {
    const name = LAST_OF_LIST.exec(prose.slice(end, end + MAX_LIST_CHARS))?.[1];
    return name && /^\p{Lu}\p{Ll}\S* \p{Lu}/u.test(name) ? name : [];
  });
}
