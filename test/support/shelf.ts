// For tests of the tools on a library of several manuals, each with its own path, facts and state, without a PDF.
import { onTestFinished } from "vitest";
import { indexCodes } from "../../src/codes/index-codes.js";
import { buildIndex } from "../../src/search/build-index.js";
import { openLibrary } from "../../src/store/open.js";
import { callTool, findTool } from "../../src/tools/call.js";
import { tools } from "../../src/tools/index.js";
import { MODELS } from "../store/builds.js";
import { tempFolder } from "./files.js";
import { text, writtenPages } from "./written-pages.js";

/** Each manual is `{path, pages}` and any facts. A page is a string or a list of parts. One without pages is queued. */
export async function shelfOf(...manuals) {
  const library = await openLibrary(tempFolder());
  onTestFinished(() => library.close());
  await library.useEmbeddingModels(MODELS);
  for (const [at, { path, pages: contents, outline = [], indexing, ...facts }] of manuals.entries()) {
    const file_name = path.split("/").at(-1);
    const pages = writtenPages(...(contents ?? []).map((page) => (typeof page === "string" ? [text(page)] : page)));
    const manual = {
      ...{ id: file_name.replace(".pdf", ""), title: "Service Manual", language: "en", models: [], ...facts },
      ...{ file_name, sha256: String(at).padStart(64, "0"), page_count: pages.length, build: contents ? "one" : null },
      indexing: { state: contents ? "keyword_only" : "queued", done: 0, total: 0, failed_pages: [], ...indexing },
      origin: { path, extractorVersion: 1, options: {} },
    };
    if (contents) {
      await library.stage({ manual, outline, pages, ...buildIndex(manual, pages), codes: indexCodes(pages) });
      await library.publish(manual);
    } else await library.saveManual(manual);
  }
  const call = (name, input = {}) => callTool(findTool(tools, name), input, { library });
  const json = async (name, input) => JSON.parse((await call(name, { ...input, format: "json" })).text);
  return { library, call, json, markdown: async (name, input) => (await call(name, input)).text };
}
