// The names in a question choose the manual, and then stop counting: matched as content, they would find its cover.
import { elementText } from "../../manual/element.js";
import { narrows } from "../../manual/model-families.js";
import { contentOf, type Page } from "../../manual/page.js";
import { type Build, isBuilt, type LibraryReader, type StoredManual } from "../../store/library.js";
import { oneLine, squash } from "../../text/fold.js";
import { blankOut, overlaps, type Span } from "../../text/span.js";
import { isStopWord } from "../../text/stop-words.js";
import { tokenize } from "../../text/tokenize.js";
import { manualsNamed, readQueryModels } from "../query/models.js";
import { hasWord, isGenericWord, namesOf, nameWords, wordSpans } from "./names.js";

export interface ManualChoice {
  /** All of them when the question names none. */
  manuals: StoredManual[];
  /** The words that named them, as typed. */
  names: string[];
  /** Those of them that stand in tables, where they may tell a model's row from the others. */
  unlearntModels: string[];
  /** A wording of the question without the names that have done their work. */
  withoutNames(text: string): string;
}

interface Name extends Span {
  manuals: StoredManual[];
  /** Set when it must still be matched: a model that selects rows, or a word of the cover that is also a subject. */
  counts?: boolean;
  mayBeModel?: boolean;
}

interface Usage {
  /** Whether it is printed in lower case. The "wheel" of wheel-loader.pdf must still count in "wheel nut". */
  isCommonNoun: boolean;
  isInTable: boolean;
}

/** A manual that has a word on this many pages uses it. On fewer, it may be in an address or a list of trademarks. */
const USED_ON_PAGES = 3;
/** A name may be used by this share of the other manuals, as an engine's maker is in those of the machines it drives. */
const MAX_OTHER_USERS_SHARE = 0.1;
/** How many pages are read to see whether a word is a common noun. */
const SAMPLED_PAGES = 4;
/** A word that more manuals print is not looked for on their covers. */
const MAX_COVERS = 3;
const MAX_COVER_CHARS = 1000;
/** So short a word is a maker where it begins a name. Further on it is a kind of machine, such as "VFD" or "PLC". */
const MAX_ACRONYM_LETTERS = 3;

export async function chooseManuals(
  library: LibraryReader,
  manuals: StoredManual[],
  question: string,
): Promise<ManualChoice> {
  const pagesWith = await pageCounter(library, manuals);
  const models = modelNames(question, manuals, pagesWith);
  const names = [...models];
  for (const word of candidateWords(question)) {
    if (names.some((name) => overlaps(name, word))) continue;
    const name =
      (await knownName(library, manuals, word, pagesWith)) ?? (await coverName(library, manuals, word, pagesWith));
    if (name) names.push(name);
  }
  const chosen = names.length ? bestNamed(manuals, names) : manuals;
  const spent = names.filter(({ counts }) => !counts).map((name) => withRestOfName(name, question, chosen, models));
  const spentWords = new Set(
    spent.flatMap(({ text }) => [squash(text), ...nameWords(text).filter((one) => !/^\d+$/.test(one))]),
  );
  return {
    manuals: chosen,
    names: names.sort((a, b) => a.start - b.start).map(({ text }) => text),
    unlearntModels: names.filter(({ mayBeModel }) => mayBeModel).map(({ text }) => text),
    withoutNames(text) {
      const spans =
        text === question ? spent : candidateWords(text).filter((word) => spentWords.has(squash(word.text)));
      const rest = oneLine(blankOut(text, spans)).replace(/^[\s:,;–-]+|(?<=\s)['’]s\b|^['’]s\b/g, "");
      const asksSomething = wordSpans(rest).some((word) => !isStopWord(word.text, chosen[0]?.language ?? "en"));
      return spans.length && asksSomething ? rest : text;
    },
  };
}

type PageCounter = (manual: StoredManual, words: string) => number;

/** On how many pages of a manual the rarest of some words stands. */
async function pageCounter(library: LibraryReader, manuals: StoredManual[]): Promise<PageCounter> {
  const built = manuals.filter(isBuilt);
  const lexicons = await Promise.all(built.map((manual) => library.lexicon(manual)));
  const counts = new Map<StoredManual, Record<string, number>>(
    built.map((manual, at) => [manual, lexicons[at]?.pagesWithTerm ?? {}]),
  );
  return (manual, words) => {
    const pages = counts.get(manual) ?? {};
    const terms = tokenize(words, manual.language).map(({ term }) => term);
    return Math.min(manual.page_count, ...terms.map((term) => (Object.hasOwn(pages, term) ? (pages[term] ?? 0) : 0)));
  };
}

/** A model names the manuals that cover it. Those that print it stay as well, since their models may not be learnt. */
function modelNames(question: string, manuals: StoredManual[], pagesWith: PageCounter): Name[] {
  const read = readQueryModels(question, manuals);
  return read.mentions.flatMap((mention) => {
    const covering = manualsNamed({ ...read, mentions: [mention] }, manuals);
    const mayCover = (manual: StoredManual): boolean =>
      covering.includes(manual) ||
      pagesWith(manual, mention.text) > 0 ||
      namesOf(manual).some((name) => hasWord(name, squash(mention.text)));
    const selects = (manual: StoredManual): boolean =>
      narrows(
        mention.models.filter((one) => manual.models.includes(one)),
        manual,
      );
    return covering.length ? { ...mention, manuals: manuals.filter(mayCover), counts: covering.some(selects) } : [];
  });
}

/** Each pair of words, which a name may have as one ("PX 130"), and then each word. A bare number names nothing. */
function candidateWords(question: string): Span[] {
  const words = wordSpans(question);
  const pairs = words.flatMap(({ start, end }, at) => {
    const next = words[at + 1];
    return next?.start === end + 1 ? { text: question.slice(start, next.end), start, end: next.end } : [];
  });
  return [...pairs, ...words].filter(({ text }) => /\p{L}/u.test(text) && text.length > 1);
}

async function knownName(
  library: LibraryReader,
  manuals: StoredManual[],
  word: Span,
  pagesWith: PageCounter,
): Promise<Name | undefined> {
  const key = squash(word.text);
  // Two words that a name has apart are weighed one by one, unless one is a number.
  const isApart = wordSpans(word.text).length > 1 && !/\d/.test(key);
  const isAcronym = key.length <= MAX_ACRONYM_LETTERS && !/\d/.test(key);
  const isIn = (name: string[]): boolean => {
    if (isAcronym) return name[0] === key;
    return isApart ? name.includes(key) : hasWord(name, key);
  };
  const named = manuals.filter((manual) => namesOf(manual).some(isIn));
  if (!named.length || named.some(({ language }) => isGenericWord(word.text, language))) return undefined;
  const printing = manuals
    .filter(isBuilt)
    .filter((manual) => !named.includes(manual) && pagesWith(manual, word.text) > 0);
  const { isCommonNoun, isInTable } = await usageOf(library, [...named.filter(isBuilt), ...printing], word.text);
  if (isCommonNoun) return undefined;
  // The same machine's other manuals may have its name on their covers alone.
  const fitting = [...named, ...(isAcronym ? [] : await withWordOnCover(library, printing, key))];
  const others = printing.filter((manual) => !fitting.includes(manual));
  // A bulletin's file may be named after a fault code, which the machine's own manual defines.
  if (/\d/.test(key) && others.length) return { ...word, manuals: [...fitting, ...others], counts: true };
  const users = others.filter((manual) => pagesWith(manual, word.text) >= USED_ON_PAGES);
  const isMaker = named.some(({ manufacturer = "" }) => nameWords(manufacturer)[0] === key);
  const isDistinctive = isMaker || users.length <= MAX_OTHER_USERS_SHARE * (manuals.length - fitting.length);
  return isDistinctive ? { ...word, manuals: fitting, mayBeModel: isInTable && !isMaker } : undefined;
}

/** A word of a cover or a long title names its manual only if no other manual has it. */
async function coverName(
  library: LibraryReader,
  manuals: StoredManual[],
  word: Span,
  pagesWith: PageCounter,
): Promise<Name | undefined> {
  if (wordSpans(word.text).length > 1 || word.text.length <= MAX_ACRONYM_LETTERS) return undefined;
  const printing = manuals.filter(isBuilt).filter((manual) => pagesWith(manual, word.text) > 0);
  if (!printing.length || printing.length > MAX_COVERS || printing.length === manuals.length) return undefined;
  if (printing.some(({ language }) => isGenericWord(word.text, language))) return undefined;
  const covers = await withWordOnCover(library, printing, squash(word.text));
  if (covers.length < printing.length || (await usageOf(library, printing, word.text)).isCommonNoun) return undefined;
  return { ...word, manuals: printing, counts: printing.some((manual) => pagesWith(manual, word.text) > 1) };
}

async function withWordOnCover(library: LibraryReader, manuals: Build[], word: string): Promise<Build[]> {
  const firstPages = await Promise.all(manuals.map((manual) => library.pages(manual, [1])));
  const covers = firstPages.map(([page]) => (page && isCover(page) ? textOf(page) : ""));
  return manuals.filter(({ title }, at) => hasWord(nameWords(`${title} ${covers[at]}`), word));
}

const textOf = (page: Page): string => contentOf(page).map(elementText).join("\n");

/** The first page of a leaflet or of a single chapter is content. */
const isCover = (page: Page): boolean =>
  textOf(page).length <= MAX_COVER_CHARS &&
  page.elements.every(({ type }) => type === "text_block" || type === "figure");

/** How the manuals print a word, judged by the few pages that have it most. */
async function usageOf(library: LibraryReader, manuals: Build[], word: string): Promise<Usage> {
  const terms = manuals.flatMap(({ language }) => tokenize(word, language).map(({ term }) => term));
  const weights = Object.fromEntries(terms.map((term) => [term, 1]));
  const matches = terms.length ? await library.matchTerms(weights, "page", { manuals }, SAMPLED_PAGES) : [];
  const usage = { isCommonNoun: false, isInTable: false };
  for (const match of matches) {
    const manual = manuals.find(({ id }) => id === match.manual) as Build;
    for (const element of (await library.pages(manual, [match.page])).flatMap(contentOf)) {
      // A web address is one token, so its lower case does not count.
      const printed = tokenize(elementText(element), manual.language).filter(({ term }) => terms.includes(term));
      usage.isCommonNoun ||= !/\d/.test(word) && printed.some((token) => /^\p{Ll}/u.test(token.word));
      usage.isInTable ||= printed.length > 0 && element.type === "table";
    }
  }
  return usage;
}

/** The manuals that some name fits, without those that another outdoes: a maker and a product beat the maker alone. */
function bestNamed(manuals: StoredManual[], names: Name[]): StoredManual[] {
  const fitting = manuals.map((manual) => names.filter((name) => name.manuals.includes(manual)));
  const isOutdone = (own: Name[]): boolean =>
    fitting.some((other) => other.length > own.length && own.every((name) => other.includes(name)));
  return manuals.filter((_, at) => !isOutdone(fitting[at] ?? []));
}

/** Takes in the words that stand beside the name in every chosen manual's own names too: "Corvex wheel loader". */
function withRestOfName(name: Name, question: string, chosen: StoredManual[], models: Name[]): Span {
  const words = wordSpans(question);
  let { start, end } = name;
  const isInName = (from: number, to: number, added: Span): boolean => {
    const phrase = squash(question.slice(from, to));
    const hasPhrase = (manual: StoredManual): boolean =>
      !isGenericWord(added.text, manual.language) &&
      namesOf(manual).some((all) =>
        all.some((_, first) => all.some((_, last) => all.slice(first, last + 1).join("") === phrase)),
      );
    return !models.some((model) => model.counts && overlaps(model, added)) && chosen.every(hasPhrase);
  };
  for (const word of words.filter((one) => one.start >= name.end)) {
    if (!isInName(start, word.end, word)) break;
    end = word.end;
  }
  for (const word of words.filter((one) => one.end <= name.start).reverse()) {
    if (!isInName(word.start, end, word)) break;
    start = word.start;
  }
  return { text: question.slice(start, end), start, end };
}
