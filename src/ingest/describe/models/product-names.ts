// The names by which a manual's cover and running headers call its product.
import { elementText } from "../../../manual/element.js";
import { oneLine } from "../../../text/fold.js";
import { tally } from "../../../text/tally.js";
import { wholeWord } from "../../../text/word-lists.js";
import { hasRole, type WorkingPage } from "../../structure/working-page.js";
import { areRelated, type NameFinder } from "./names.js";

const TITLE_PAGES = 3;
const NUMBERED_HEADING = /^\d{1,2}(?:\.\d+)*\.?\s+\p{Lu}\p{Ll}/u;
/** The text speaks of its product at least this often. It does not speak of the document's number. */
const MIN_USES = 3;
/** A header or footer on this share of the pages is about the whole manual. */
const RUNNING_SHARE = 0.4;
/** A word belongs to a name when it follows it in this share of its uses. */
const PART_OF_NAME_SHARE = 0.5;

/** "Pump 11", and the capitalised words after it. */
const WORD_AND_NUMBER = /(?<![\p{L}\p{N}])(\p{Lu}\p{L}{2,} \d{1,4})((?: \p{Lu}\p{L}+){0,2})(?![\p{L}\p{N}]|[-.,/]\d)/gu;
const DOCUMENT_WORD = new RegExp(
  wholeWord((of) => [of.document?.subjects, of.document?.nouns, of.document?.types]),
  "giu",
);
const NUMBERING_WORD = new RegExp(
  `^${wholeWord((of) => [of.document?.revision, of.document?.numbered, of.document?.nouns])}`,
  "iu",
);
const ARTICLE = wholeWord((of) => of.grammar?.articles);

/**
 * The cover's large or bold lines, without the asides in brackets and without numbered headings, which show that there
 * is no cover. Behind a cover that is a picture comes the title page.
 */
export function displayLines(workingPages: WorkingPage[], bodySize: number): string[] {
  const cover = workingPages.slice(0, TITLE_PAGES).find(({ typographies }) => typographies.size > 0);
  return [...(cover?.typographies ?? [])]
    .filter(([, { size, bold }]) => size > bodySize || (bold && size === bodySize))
    .map(([element]) => elementText(element).replace(/\([^)]*:[^)]*\)/g, ""))
    .filter((text) => !NUMBERED_HEADING.test(text));
}

function runningLines(workingPages: WorkingPage[]): string[] {
  const parts = workingPages.flatMap(({ page }) => [
    ...new Set(page.elements.filter(hasRole("header", "footer")).flatMap(({ text }) => text.split("\t"))),
  ]);
  return [...tally(parts)].flatMap(([text, pages]) => (pages >= RUNNING_SHARE * workingPages.length ? text : []));
}

/** `prose` is the manual's text after the cover. A code comes before a name in words, which is the harder to be sure of. */
export function productNames(
  cover: string[],
  workingPages: WorkingPage[],
  prose: string,
  finder: NameFinder,
): string[] {
  const usesOf = (name: string, before = ""): number =>
    prose.match(new RegExp(`${before}(?<![\\p{sc=Latin}\\p{N}])${name.replace(/[- .]/g, "[- .]?")}(?!\\p{Ll})`, "giu"))
      ?.length ?? 0;
  const running = runningLines(workingPages);
  for (const lines of [cover, running]) {
    const codes = lines
      .flatMap((line) => finder.codesIn(line))
      .filter((name) => /^\p{L}/u.test(name) && usesOf(name) >= MIN_USES);
    const [first] = codes;
    if (first) return [...new Set(codes.filter((name) => areRelated(name, first)))];
  }
  const numbered = cover
    .flatMap((line) => [...line.matchAll(WORD_AND_NUMBER)])
    .flatMap(([, core = "", more = ""]) => {
      const uses = usesOf(core);
      const longer = more.split(" ").map((_, at, words) => core + words.slice(0, at + 1).join(" "));
      const name = longer.findLast(
        (candidate) =>
          !finder.isWord(candidate.split(" ").at(-1) ?? "") && usesOf(candidate) >= PART_OF_NAME_SHARE * uses,
      );
      return name && uses >= MIN_USES && !NUMBERING_WORD.test(core) ? finder.inWords(name) : [];
    });
  // An article tells a product from its maker: "the Fieldmax" is a machine.
  const alone = cover
    .flatMap((text) => text.split(/[\n\t]/))
    .flatMap((line) => [
      /\p{L}[\p{L}-]+(?=\s?(?:[®™]|TM\b))/u.exec(line)?.[0] ?? oneLine(line.replace(DOCUMENT_WORD, "")),
    ])
    .flatMap((line) => finder.inWords(line))
    .filter((name) => usesOf(name, `${ARTICLE} `) >= MIN_USES);
  return [...numbered, ...alone].slice(0, 1);
}
