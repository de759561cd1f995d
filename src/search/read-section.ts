// A section or a range of pages, read as one text.
import type { Element, Warning } from "../manual/element.js";
import { contentOf, type Page, type Section } from "../manual/page.js";
import { warningsOutside } from "../manual/warnings.js";
import { findElement } from "../store/elements.js";
import type { Build, LibraryReader } from "../store/library.js";

export interface SectionText {
  manual: string;
  section?: Section;
  /** Without their headers and footers, and without what belongs to the sections before and after. */
  pages: Page[];
  /** Those that govern it but stand outside it. */
  warnings: Warning[];
}

export async function readSection(
  library: LibraryReader,
  manual: Build,
  numbers: number[],
  section?: Section,
): Promise<SectionText> {
  const pages = (await library.pages(manual, numbers)).map((page) => ({
    ...page,
    elements: section ? partIn(section, page) : contentOf(page),
  }));
  const elements = pages.flatMap((page) => page.elements);
  const warnings = await warningsOutside(elements, (id) => findElement(library, manual, id));
  return { manual: manual.id, section, pages, warnings };
}

/** A page on which no element is known to be in the section is given whole, since leaving out is the worse error. */
function partIn({ path, first_page, last_page }: Section, page: Page): Element[] {
  const content = contentOf(page);
  const isInside = ({ heading_path }: Element): boolean => path.every((heading, at) => heading_path[at] === heading);
  const first = content.findIndex(isInside);
  if (first < 0) return content;
  const isHeading = (element?: Element): boolean => element?.type === "text_block" && element.role === "heading";
  const start = isHeading(content[first - 1]) ? first - 1 : first;
  return content.slice(
    page.page === first_page ? start : 0,
    page.page === last_page ? content.findLastIndex(isInside) + 1 : undefined,
  );
}
