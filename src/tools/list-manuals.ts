import { Manual } from "../manual/manual.js";
import { inline } from "../manual/markdown.js";
import { describeFailedPages, describeIndexing } from "../replies/progress.js";
import { defineTool } from "./tool.js";

type Listed = Manual & { searchable: boolean };

function renderManual(manual: Listed): string {
  const { id, title, manufacturer, document_id, revision, models, page_count, indexing, searchable } = manual;
  const facts = [
    title !== id && `"${title}"`,
    manufacturer,
    document_id,
    revision && `revision ${revision}`,
    models.length > 0 && `models ${models.join(", ")}`,
    `${page_count} ${page_count === 1 ? "page" : "pages"}`,
    manual.language !== "und" && `language ${manual.language}`,
  ];
  const state = [describeIndexing(indexing), searchable && indexing.state !== "ready" && "searchable by keyword"];
  const line = [id, ...(searchable ? facts : []), ...state].filter(Boolean).join(" · ");
  return [`- ${inline(line)}`, ...describeFailedPages(indexing).map((note) => `  ${inline(note)}`)].join("\n");
}

export const listManuals = defineTool({
  name: "list_manuals",
  title: "List the manuals",
  description:
    "Lists the manuals in the library: id, title, the models that each covers, page count, how far indexing has come, and any pages that could not be read. Use it to learn what there is, to pick the `manual` for other tools, or to see whether a new manual can be searched yet.",
  input: {},
  async run(_args, { library }) {
    // Parsing leaves out what only the indexer may see, such as the file's path.
    const listed = (await library.manuals()).map((stored) => ({
      ...Manual.parse(stored),
      searchable: stored.build !== null,
    }));
    return { manuals: listed };
  },
  render({ manuals }) {
    if (!manuals.length) return "The library has no manuals yet. Add one with `manual-mcp ingest FILE` or add_manual.";
    const count = manuals.length === 1 ? "1 manual" : `${manuals.length} manuals`;
    return [`${count}. Each line begins with the id to give as \`manual\`.`, ...manuals.map(renderManual)].join("\n");
  },
});
