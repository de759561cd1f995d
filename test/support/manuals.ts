// For search tests: builders of elements, and a library that is indexed from them without a PDF.
import { afterAll } from "vitest";
import { indexCodes } from "../../src/codes/index-codes.js";
import { chooseEmbeddingModels } from "../../src/inference/choose-models.js";
import { bareElement } from "../../src/manual/element-base.js";
import { buildIndex } from "../../src/search/build-index.js";
import { search } from "../../src/search/search.js";
import { openLibrary } from "../../src/store/open.js";
import { tempFolder } from "./files.js";

export const text = (text, more = {}) => ({ type: "text_block", role: "body", text, ...more });
export const warning = (text, more = {}) => ({ type: "warning", severity: "warning", text, governs: [], ...more });
export const figure = (more = {}) => ({ type: "figure", callouts: [], legend: [], cited_by: [], ...more });

export const procedure = (steps, more = {}) => ({
  type: "procedure",
  steps: steps.map((text, index) => ({ number: `${index + 1}.`, text })),
  ...more,
});

/** A table whose first row is its header. */
export const table = (rows, more = {}) => ({
  type: "table",
  cells: rows.flatMap((cells, row) =>
    cells.map((text, col) => ({ row, col, rowspan: 1, colspan: 1, text, header: !row })),
  ),
  footnotes: [],
  column_edges: [],
  ...more,
});

function pageOf(content, page) {
  const { elements, ...more } = Array.isArray(content) ? { elements: content } : content;
  const counts = {};
  const complete = (part) => {
    const element = typeof part === "string" ? text(part) : part;
    counts[element.type] = (counts[element.type] ?? 0) + 1;
    return { ...bareElement(`${element.type}-${page}-${counts[element.type]}`, [0, 0, 1, 1]), ...element };
  };
  const plain = { page_label: null, width: 612, height: 792, kind: "content", source: "text", visual_description: "" };
  return { ...plain, page, section: null, subsection: null, ...more, elements: elements.map(complete) };
}

const opened = [];
afterAll(() => Promise.all(opened.map((library) => library.close())));

async function addManual(library, contents, facts) {
  const pages = contents.map((content, index) => pageOf(content, index + 1));
  const manual = {
    ...{ id: "pump", title: "Pump", language: "en", models: [], ...facts },
    ...{ file_name: "pump.pdf", sha256: "0".repeat(64), page_count: pages.length, build: "one" },
    indexing: { state: "keyword_only", done: 0, total: 0, failed_pages: [] },
    origin: { path: "pump.pdf", extractorVersion: 1, options: {} },
  };
  await library.stage({ manual, outline: [], pages, codes: indexCodes(pages), ...buildIndex(manual, pages) });
  await library.publish(manual);
  return manual;
}

/**
 * Indexes a page for each list of elements, without vectors, and returns a function that searches them by keyword.
 * `others` are further manuals, each as its contents and its facts.
 */
export async function searcher(contents, facts = {}, others = []) {
  const library = await openLibrary(tempFolder());
  opened.push(library);
  await library.useEmbeddingModels(await chooseEmbeddingModels(undefined));
  const manuals = [];
  for (const manual of [[contents, facts], ...others]) manuals.push(await addManual(library, ...manual));
  return (query, request = {}) => search(library, { query, manuals, limit: 5, mode: "keyword", ...request });
}
