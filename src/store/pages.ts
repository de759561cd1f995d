import type { Page } from "../manual/page.js";
import type { Build, LibraryReader } from "./library.js";

const BATCH_PAGES = 50;

/** Every page of a manual in order, without holding them all at once. */
export async function* pagesInBatches(library: LibraryReader, manual: Build): AsyncIterable<Page> {
  for (let first = 1; first <= manual.page_count; first += BATCH_PAGES) {
    yield* await library.pages(
      manual,
      Array.from({ length: BATCH_PAGES }, (_, index) => first + index),
    );
  }
}
