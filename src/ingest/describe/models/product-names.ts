// The names by which a manual's cover and running headers call its product.
import { elementText } from "../../../manual/element.js";
import { oneLine } from "../../../text/fold.js";
import { SPACED_LETTER } from "../../../text/scripts.js";
import { tally } from "../../../text/tally.js";
import { wholeWord } from "../../../text/word-lists.js";
import { hasRole, type WorkingPage } from "../../structure/working-page.js";
import { areRelated, type NameFinder } from "./names.js";

/** A cover that is a picture may be followed by a blank page and the title page. */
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
const ENDS_IN_YEAR = / (?:19|20)(?!00)\d\d$/;
const TRADE_MARK = /\p{L}[\p{L}-]+(?=\s?(?:[®™]|TM\b))/u;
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
 * is no cover.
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

/** Counts a name in the manual's text, after the pattern `before` if there is one. */
type Uses = (name: string, before?: string) => number;

/** `prose` is the manual's text after the cover. A code comes before a name in words, which is the harder to be sure of. */
export function productNames(
  cover: string[],
  workingPages: WorkingPage[],
  prose: string,
  finder: NameFinder,
): string[] {
  const uses: Uses = (name, before = "") => {
    const anySpacing = name.replace(/[- .]/g, "[- .]?");
    return (
      prose.match(new RegExp(`${before}(?<!${SPACED_LETTER}|\\d)${anySpacing}(?!${SPACED_LETTER})`, "giu"))?.length ?? 0
    );
  };
  for (const lines of [cover, runningLines(workingPages)]) {
    const codes = lines
      .flatMap((line) => finder.codesIn(line))
      .filter((name) => /^\p{L}/u.test(name) && uses(name) >= MIN_USES);
    const [first] = codes;
    if (first) return [...new Set(codes.filter((name) => areRelated(name, first)))];
  }
  return [...numberedNames(cover, uses, finder), ...namesInWords(cover, uses, finder)].slice(0, 1);
}

/** "Pump 11", with as many of the words after it as the text keeps: "Pump 11 Basic". */
function numberedNames(cover: string[], uses: Uses, finder: NameFinder): string[] {
  return cover
    .flatMap((line) => [...line.matchAll(WORD_AND_NUMBER)])
    .flatMap(([, core = "", more = ""]) => {
      if (NUMBERING_WORD.test(core) || ENDS_IN_YEAR.test(core) || uses(core) < MIN_USES) return [];
      const isKept = (name: string): boolean =>
        !finder.isWord(name.split(" ").at(-1) ?? "") && uses(name) >= PART_OF_NAME_SHARE * uses(core);
      const longer = more.split(" ").map((_, at, words) => core + words.slice(0, at + 1).join(" "));
      return finder.inWords(longer.findLast(isKept) ?? core);
    });
}

/** A trade mark, or a line that is only a name. An article tells the product from its maker: "the Fieldmax" is a machine. */
function namesInWords(cover: string[], uses: Uses, finder: NameFinder): string[] {
  return cover
    .flatMap((text) => text.split(/[\n\t]/))
    .flatMap((line) => finder.inWords(TRADE_MARK.exec(line)?.[0] ?? oneLine(line.replace(DOCUMENT_WORD, ""))))
    .filter((name) => uses(name, `${ARTICLE} `) >= MIN_USES);
}
