// Gathers from the library what a claim is checked against: its pages, and what the rest of the manual says of them.
import { type Element, elementText, isFurniture } from "../manual/element.js";
import { pageOfId } from "../manual/element-base.js";
import { type Line, pageLines } from "../manual/lines.js";
import type { Page } from "../manual/page.js";
import type { Build, LibraryReader } from "../store/library.js";

export interface CitedPage {
  page: Page;
  /** The lines of the earlier parts of a table, a procedure or a text that goes on here. */
  earlier?: Line[];
  maker?: string;
  /** Text whose codes name the product: the title, the cover and the running headers. */
  names?: string[];
}

/** A chain's headings and groups come with each part. Its earlier pages add the lines that lead up to this one. */
const MAX_EARLIER_PAGES = 2;

export async function citedPage(library: LibraryReader, manual: Build, page: Page): Promise<CitedPage> {
  const [cover] = page.page > 1 ? await library.pages(manual, [1]) : [];
  const framing = [...(cover?.elements ?? []), ...page.elements.filter(isFurniture)];
  return {
    page,
    earlier: await earlierLines(library, manual, page.elements, MAX_EARLIER_PAGES),
    maker: manual.manufacturer,
    names: [
      manual.title,
      manual.file_name.replace(/[-_.]/g, " "),
      ...framing.filter(({ type }) => type !== "table").map(elementText),
    ],
  };
}

async function earlierLines(
  library: LibraryReader,
  manual: Build,
  elements: Element[],
  pagesLeft: number,
): Promise<Line[]> {
  const ids = elements.flatMap(({ cross_page_context }) => cross_page_context.previous_part ?? []);
  const number = pagesLeft ? pageOfId(ids[0] ?? "") : undefined;
  const [page] = number ? await library.pages(manual, [number]) : [];
  if (!page) return [];
  const parts = page.elements.filter(({ id }) => ids.includes(id));
  return [
    ...(await earlierLines(library, manual, parts, pagesLeft - 1)),
    ...pageLines(page).filter(({ element }) => ids.includes(element.id)),
  ];
}
