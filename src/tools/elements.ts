// Finds the element that an agent names by its id.
import { UserError } from "../errors.js";
import type { Element } from "../manual/element.js";
import { pageOfId } from "../manual/element-base.js";
import { inline } from "../manual/markdown.js";
import { contentOf, type Page } from "../manual/page.js";
import type { Build, LibraryReader } from "../store/library.js";
import { resolvePage } from "./resolve.js";

export async function resolveElement(
  library: LibraryReader,
  manual: Build,
  id: string,
): Promise<{ page: Page; element: Element }> {
  const number = pageOfId(id);
  if (number === undefined) {
    throw new UserError(
      `"${inline(id)}" is no element id. An id is like table-25-1; get_page lists a page's elements.`,
    );
  }
  const page = await resolvePage(library, manual, number);
  const element = contentOf(page).find((candidate) => candidate.id === id);
  if (element) return { page, element };
  const type = id.slice(0, id.indexOf("-"));
  const others = contentOf(page)
    .filter((other) => other.type === type)
    .map((other) => other.id);
  const has = others.length ? others.join(", ") : `no ${type}`;
  throw new UserError(
    `No "${inline(id)}" in ${inline(manual.id)}. Page ${number} has ${inline(has)}; get_page lists a page's elements.`,
  );
}
