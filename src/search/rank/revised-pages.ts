// The same page in two revisions of a manual: the newer leads, and a value that changed is pointed out.
import { inline } from "../../manual/markdown.js";
import { isNewer, otherRevisions, revisionName } from "../manuals/revisions.js";
import type { PassageLine } from "../passages/passage-line.js";
import type { RankedPage } from "./rank.js";

const MAX_QUOTED_CHARS = 200;

/** Pages that share this much of their wording, numbers aside, are the same page. */
const SAME_PAGE_SHARE = 0.5;

/** A line without its numbers. */
const wordingOf = ({ text }: PassageLine): string =>
  text
    .toLowerCase()
    .replace(/[\d.,\s]+/g, " ")
    .trim();

function isSamePage(one: RankedPage, other: RankedPage): boolean {
  if (!otherRevisions(one.manual, [other.manual]).length) return false;
  const [own = [], others = []] = [one, other].map(({ lines }) => [
    ...new Set(lines.map(({ line }) => wordingOf(line))),
  ]);
  return (
    own.filter((wording) => others.includes(wording)).length >= SAME_PAGE_SHARE * Math.min(own.length, others.length)
  );
}

/** Each page's copies in other revisions come to stand with it, the newest first, and share its score. */
export function withNewerFirst(pages: RankedPage[]): RankedPage[] {
  const ordered: RankedPage[] = [];
  const placed = new Set<RankedPage>();
  for (const page of pages) {
    if (placed.has(page)) continue;
    const copies = pages.filter((other) => !placed.has(other) && isSamePage(page, other));
    const bestOfEach = copies.filter((copy) => copy === copies.find(({ manual }) => manual === copy.manual));
    const group = [page, ...bestOfEach];
    const newerThan = ({ manual }: RankedPage): number => group.filter((other) => isNewer(other.manual, manual)).length;
    for (const one of group.toSorted((a, b) => newerThan(a) - newerThan(b))) {
      placed.add(one);
      ordered.push({ ...one, score: page.score });
    }
  }
  return ordered;
}

/** Says so when another revision prints one of the first page's `quoted` lines with other numbers. */
export function conflictNotes([first, ...others]: RankedPage[], quoted: PassageLine[]): string[] {
  if (!first) return [];
  const own = new Set(first.lines.map(({ line }) => line.text));
  return others
    .filter((other) => isSamePage(first, other))
    .flatMap((other) => {
      const theirs = other.lines.map(({ line }) => line);
      const changed = quoted.filter((line) => /\d/.test(line.text) && !theirs.some(({ text }) => text === line.text));
      const [pair] = changed.flatMap((line) => {
        const rivals = theirs.filter((one) => !own.has(one.text) && wordingOf(one) === wordingOf(line));
        const [rival] = rivals.sort((a, b) => sharedWords(b, line) - sharedWords(a, line));
        return rival ? [[says(first, line), says(other, rival)]] : [];
      });
      const order = isNewer(first.manual, other.manual) ? "The first is newer." : "Check which one applies.";
      return pair ? `Revisions differ. ${pair.join(", but ")}. ${order}` : [];
    });
}

/** Rows such as "M8" and "M10" have the same wording, and are told apart by the numbers that they share. */
const sharedWords = (one: PassageLine, other: PassageLine): number =>
  one.text.split(/\s+/).filter((word) => other.text.split(/\s+/).includes(word)).length;

function says({ manual, page }: RankedPage, { text }: PassageLine): string {
  const words = text.length > MAX_QUOTED_CHARS ? "other numbers" : `"${inline(text)}"`;
  return `${revisionName(manual)}, p. ${page.page}, has ${words}`;
}
