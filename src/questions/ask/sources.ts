// What an answer may be written from: the elements that search quoted, whole, and the parts that they run on into.

import { followChain } from "../../manual/chain.js";
import { type Element, elementText, isFurniture, type Warning } from "../../manual/element.js";
import { pageOfId } from "../../manual/element-base.js";
import type { Page } from "../../manual/page.js";
import { tableProse } from "../../manual/tables/forms.js";
import { warningsFor } from "../../manual/warnings.js";
import type { Hit } from "../../search/hit.js";
import { findElement } from "../../store/elements.js";
import type { Build, LibraryReader } from "../../store/library.js";

/** About 12,000 tokens: cheap to send, and within the context of a small local language model. */
const MAX_SOURCE_CHARS = 40_000;
/** A procedure is followed to its end. Of a table or a text, only a row or a sentence can run over a page break. */
const MAX_CHAIN_DISTANCE_PAGES = 1;

export interface Excerpt<Kind extends Element = Element> {
  manual: Build;
  page: Page;
  element: Kind;
}

export function textOfExcerpt({ element }: Excerpt): string {
  return element.type === "table" ? tableProse(element) : elementText(element);
}

export function distinct<One extends Excerpt>(excerpts: One[]): One[] {
  return [...new Map(excerpts.map((one) => [`${one.manual.id}\n${one.element.id}`, one])).values()];
}

/** `hitLists` has the hits of each sub-question. Every sub-question's first hit is taken before any second hit. */
export async function gatherSources(library: LibraryReader, manuals: Build[], hitLists: Hit[][]): Promise<Excerpt[]> {
  const ranked = hitLists.flatMap((hits) => hits.map((hit, rank) => ({ hit, rank }))).sort((a, b) => a.rank - b.rank);
  const quoted: Excerpt[] = [];
  for (const { hit } of ranked) {
    for (const excerpt of await excerptsQuotedIn(library, manuals, hit))
      quoted.push(excerpt, ...(await chainOf(library, excerpt)));
  }
  // What stands beside the quoted elements, such as a footnote or a lead-in, fills the room that is left.
  const beside = quoted.flatMap((one) => one.page.elements.map((element) => ({ ...one, element })));

  let charsLeft = MAX_SOURCE_CHARS;
  const kept = distinct([...quoted, ...beside]).filter((excerpt) => {
    const { length } = textOfExcerpt(excerpt);
    if (!length || length > charsLeft || isFurniture(excerpt.element)) return false;
    charsLeft -= length;
    return true;
  });
  return kept.sort(inReadingOrder);
}

function inReadingOrder(a: Excerpt, b: Excerpt): number {
  const indexOnPage = ({ page, element }: Excerpt): number => page.elements.findIndex(({ id }) => id === element.id);
  return a.manual.id.localeCompare(b.manual.id) || a.page.page - b.page.page || indexOnPage(a) - indexOnPage(b);
}

export async function excerptsQuotedIn(library: LibraryReader, manuals: Build[], hit: Hit): Promise<Excerpt[]> {
  const manual = manuals.find(({ id }) => id === hit.manual);
  const ids = [...hit.evidence, ...hit.warnings].map(({ element_id }) => element_id);
  return manual ? excerptsOf(library, manual, ids) : [];
}

/** The parts of the excerpt's chain that are worth reading with it, itself included, in page order. */
export async function chainOf(library: LibraryReader, { manual, page, element }: Excerpt): Promise<Excerpt[]> {
  const isWorthReading = (id: string): boolean =>
    element.type === "procedure" || Math.abs((pageOfId(id) ?? 0) - page.page) <= MAX_CHAIN_DISTANCE_PAGES;
  const parts = await followChain(element, (id) => (isWorthReading(id) ? findElement(library, manual, id) : undefined));
  return excerptsOf(
    library,
    manual,
    parts.map(({ id }) => id),
  );
}

/** The warnings that govern the excerpts, or any part of the procedures that they belong to. */
export async function governingWarnings(library: LibraryReader, excerpts: Excerpt[]): Promise<Excerpt<Warning>[]> {
  const found: Excerpt[] = [];
  for (const excerpt of distinct(excerpts)) {
    const { manual, element } = excerpt;
    const parts = element.type === "procedure" ? await chainOf(library, excerpt) : [excerpt];
    const warnings = await warningsFor(
      parts.map((part) => part.element),
      (id) => findElement(library, manual, id),
    );
    found.push(
      ...(await excerptsOf(
        library,
        manual,
        warnings.map(({ id }) => id),
      )),
    );
  }
  return distinct(found) as Excerpt<Warning>[];
}

async function excerptsOf(library: LibraryReader, manual: Build, ids: string[]): Promise<Excerpt[]> {
  const pages = await library.pages(manual, [...new Set(ids.flatMap((id) => pageOfId(id) ?? []))]);
  return pages.flatMap((page) =>
    page.elements.filter(({ id }) => ids.includes(id)).map((element) => ({ manual, page, element })),
  );
}
