// How far a heading that names models reaches. The outline's guess is not enough: when the heading that ends a section
// is missed, or is set smaller, the section runs on for pages that are for every model.
import { type Element, elementText } from "../../../manual/element.js";
import { contentOf, type Page } from "../../../manual/page.js";
import { columnHeadings, tableTitles } from "../../../manual/tables/rows.js";
import { squash } from "../../../text/fold.js";
import { splitHeading, stepMarker } from "../../../text/markers.js";
import { memoize } from "../../../text/memoize.js";
import { hasModelWord, type ModelMention, type ModelReader } from "../../../text/model-names.js";
import { tally } from "../../../text/tally.js";
import type { Bookmark } from "../../pdf/document.js";
import { divisionWord } from "../../structure/heading-stack.js";
import { hasRole } from "../../structure/working-page.js";

/** A section with no number or bookmark is trusted for this many pages after its first. */
const MAX_FURTHER_PAGES = 2;

/** A caption stands within about two lines of its picture. */
const CAPTION_GAP_PT = 25;
/** A heading at the margin may still stand this far from the left edge of a picture above it. */
const CAPTION_INSET_PT = 12;

interface Placed {
  element: Element;
  page: number;
  /** A heading has the path of the text under it, so that one which is repeated on each page does not cut its section. */
  path: string[];
}

interface SectionRun {
  heading: string;
  depth: number;
  members: Placed[];
  /** What stands before its heading. */
  before: Placed | undefined;
  /** The heading that ends it. */
  next: string | undefined;
}

const isHeading = hasRole("heading");

/**
 * The models of the innermost heading that names any, for each element over which that heading is surely in force.
 * `fits` says whether the models that an element names are within a heading's.
 */
export function modelsUnderHeadings(
  pages: Page[],
  reader: ModelReader,
  bookmarks: Bookmark[],
  fits: (named: string[], scope: string[]) => boolean,
): Map<Element, string[]> {
  const modelsOf = memoize((heading) => reader.named(splitHeading(heading).title));
  const bookmarked = new Set(bookmarks.map(({ title }) => squash(title)));
  // "All models" ends the force of the headings over it.
  const speaksOfModels = memoize(
    (heading) =>
      reader.mentionsIn(heading).some(({ isShort }) => !isShort) ||
      modelsOf(heading).length > 0 ||
      (hasModelWord(heading) && reader.isList(splitHeading(heading).title)),
  );
  const labels = new Map<Element, string[]>();
  const runs = sectionRuns(pages, speaksOfModels);
  const opening = tally(runs.map(({ members }) => members[0]?.page));
  for (const run of runs) {
    const models = modelsOf(run.heading);
    const members = run.members.filter(({ element }) => element.heading_path[run.depth] === run.heading);
    for (const { element } of members) labels.delete(element);
    const isForOthers = ({ element }: Placed): boolean => !fits(modelsMentioned(element, reader), models);
    const isSure = bookmarked.has(squash(run.heading)) || endsAtNextNumber(run);
    const isNear = nearHeading(run, modelsOf);
    const inForce = isSure
      ? members.filter((member) => !isForOthers(member))
      : takeUntil(members, (member) => isForOthers(member) || !isNear(member));
    const ends = ({ element }: Placed): boolean => isHeading(element) && outranks(element.text, run.heading);
    // What stands higher than its heading, in the next column, may belong to another heading of that page.
    const [head] = run.members as [Placed];
    const isAstray = ({ element, page }: Placed): boolean =>
      page === head.page && element.bbox[3] < head.element.bbox[1] && (opening.get(page) ?? 0) > 1;
    for (const member of takeUntil(inForce, ends)) if (!isAstray(member)) labels.set(member.element, models);
  }
  return labels;
}

/** The sections whose headings pass the test, each before those inside it. */
function sectionRuns(pages: Page[], isWanted: (heading: string) => boolean): SectionRun[] {
  const placed = pages.flatMap((page) =>
    contentOf(page).map((element): Placed => ({ element, page: page.page, path: element.heading_path })),
  );
  for (let at = placed.length - 2; at >= 0; at--) {
    const [here, next] = placed.slice(at, at + 2) as [Placed, Placed];
    if (isHeading(here.element)) here.path = next.path;
  }
  const runs: SectionRun[] = [];
  const open: SectionRun[] = [];
  for (const [at, member] of placed.entries()) {
    const { path } = member;
    const changed = open.findIndex(({ heading }, depth) => path[depth] !== heading);
    if (changed >= 0) for (const run of open.splice(changed)) run.next = path[changed];
    for (const heading of path.slice(open.length)) {
      const run = { heading, depth: open.length, members: [], before: placed[at - 1], next: undefined };
      open.push(run);
      if (isWanted(heading)) runs.push(run);
    }
    for (const run of open) run.members.push(member);
  }
  return runs;
}

/** Whether 2.4 is ended by 2.5, 3 or 3.1, so that no heading between them was missed. */
function endsAtNextNumber({ heading, next = "" }: SectionRun): boolean {
  const [own = [], later = []] = [heading, next].map((text) => splitHeading(text).number.match(/\d+/g)?.map(Number));
  const differs = own.findIndex((part, at) => part !== later[at]);
  return (
    differs >= 0 && later[differs] === (own[differs] ?? 0) + 1 && later.slice(differs + 1).every((part) => part <= 1)
  );
}

/**
 * A short section with a plain end is in force throughout. Any other is as far as the last page that repeats its
 * heading, or else for its own text on its first page.
 */
function nearHeading(run: SectionRun, modelsOf: (heading: string) => string[]): (member: Placed) => boolean {
  const { heading, depth, members, next = "" } = run;
  const [first = 0, last = 0] = [members[0]?.page, members.at(-1)?.page];
  const [own, later] = [stepMarker(heading), stepMarker(next)];
  const isSibling = own ? later?.value === own.value + 1 : modelsOf(next).length > 0;
  const endsPlainly = isSibling || (!!own && !later && splitHeading(next).number !== "");
  if (!own && isCaption(run)) return () => false;
  if (last === first || (endsPlainly && last - first <= MAX_FURTHER_PAGES)) return () => true;
  const repeat = members.findLast(
    ({ element, page }) =>
      page > first && isHeading(element) && modelsOf(element.text).join() === modelsOf(heading).join(),
  );
  if (repeat?.element.heading_path.length === depth) return ({ page }) => page <= repeat.page;
  return ({ element, page }) => page === first && element.heading_path.length === depth + 1 && !isHeading(element);
}

/** A name in bold that is set under a picture, and not flush with its edge, names the picture and not what follows. */
function isCaption({ members, depth, before }: SectionRun): boolean {
  const heading = members.find(({ element }) => element.heading_path.length === depth);
  if (!heading || before?.page !== heading.page || before.element.type !== "figure") return false;
  const [[left, top, right], [figureLeft, , figureRight, figureBottom]] = [heading.element.bbox, before.element.bbox];
  const middle = (left + right) / 2;
  const isUnder = figureLeft < middle && middle < figureRight && top - figureBottom < CAPTION_GAP_PT;
  return isUnder && Math.abs(left - figureLeft) > CAPTION_INSET_PT;
}

/** "Section 2" is no part of paragraph 1.4, whatever their fonts. */
const outranks = (heading: string, over: string): boolean => !!divisionWord(heading) && !divisionWord(over);

/** In a table's body, or alone in a sentence, a model's number may be a value. */
function modelsMentioned(element: Element, reader: ModelReader): string[] {
  const texts =
    element.type === "table"
      ? [element.caption ?? "", ...tableTitles(element.cells), ...columnHeadings(element).flat()]
      : [elementText(element)];
  const isName = ({ text, isIntroduced }: ModelMention): boolean => isIntroduced || /\p{L}/u.test(text);
  return texts.flatMap((text) => [
    ...reader.stated(text),
    ...reader
      .mentionsIn(text)
      .filter(isName)
      .flatMap(({ models }) => models),
  ]);
}

function takeUntil<Item>(items: Item[], stops: (item: Item) => boolean): Item[] {
  const end = items.findIndex(stops);
  return end < 0 ? items : items.slice(0, end);
}
