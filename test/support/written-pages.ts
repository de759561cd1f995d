// For code look-up and citation tests: builders of finished pages, and a library of them, without a PDF.
import { onTestFinished } from "vitest";
import { indexCodes } from "../../src/codes/index-codes.js";
import { bareElement, elementId } from "../../src/manual/element-base.js";
import { buildIndex } from "../../src/search/build-index.js";
import { openLibrary } from "../../src/store/open.js";
import { buildOf, MODELS } from "../store/builds.js";
import { tempFolder } from "./files.js";

export const text = (words, more = {}) => ({ type: "text_block", role: "body", text: words, ...more });
export const heading = (words, more = {}) => text(words, { role: "heading", ...more });

/** Rows are written "a | b | c". The first is the header, unless `headerRows` says otherwise. */
export function table(rows, { headerRows = 1, ...more } = {}) {
  const cells = rows.flatMap((line, row) =>
    line
      .split("|")
      .map((cell, col) => ({ row, col, rowspan: 1, colspan: 1, text: cell.trim(), header: row < headerRows })),
  );
  return {
    type: "table",
    cells,
    footnotes: [],
    method: "lines",
    confidence: 1,
    problems: [],
    column_edges: [],
    ...more,
  };
}

/** Each page is a list of the parts above. A part with `continues` goes on in the first of its type on the next page. */
export function writtenPages(...contents) {
  const pages = contents.map((parts, index) => {
    const page = index + 1;
    const elements = parts.map((part, at) => {
      const ordinal = parts.slice(0, at + 1).filter(({ type }) => type === part.type).length;
      return { ...bareElement(elementId(part.type, page, ordinal), [0, 0, 100, 100]), ...part };
    });
    const blank = {
      page_label: null,
      width: 612,
      height: 792,
      section: null,
      subsection: null,
      visual_description: "",
    };
    return { ...blank, page, kind: "content", source: "text", elements };
  });
  for (const { page, elements } of pages) {
    for (const part of elements.filter(({ continues }) => continues)) {
      const next = pages[page].elements.find(({ type }) => type === part.type);
      Object.assign(part.cross_page_context, { continues_on_next_page: true, next_part: next.id });
      Object.assign(next.cross_page_context, { continued_from_previous_page: true, previous_part: part.id });
    }
  }
  return pages;
}

/** A library, without vectors, of manuals given as id to pages. It is closed when the test ends. */
export async function writtenLibrary(pagesById, { outline = [], ...facts } = {}) {
  const library = await openLibrary(tempFolder());
  onTestFinished(() => library.close());
  await library.useEmbeddingModels(MODELS);
  for (const [id, pages] of Object.entries(pagesById)) {
    const manual = { ...buildOf(id, [[id]]).manual, ...facts, page_count: pages.length };
    await library.stage({ manual, outline, pages, ...buildIndex(manual, pages), codes: indexCodes(pages) });
    await library.publish(manual);
  }
  return { library, manuals: await library.manuals() };
}
