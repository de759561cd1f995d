import { Manual } from "../manual/manual.js";
import { renderManualList } from "../replies/manuals.js";
import { defineTool } from "./tool.js";

export const listManuals = defineTool({
  name: "list_manuals",
  title: "List the manuals",
  description:
    "Lists the manuals in the library: id, title, the models that each covers, page count, how far indexing has come, any pages that could not be read, and how many files of the served folders were left out. Use it to learn what there is, to pick the `manual` for other tools, or to see whether a new manual can be searched yet.",
  input: {},
  async run(_args, { library, jobs }) {
    const leftOut = await jobs?.leftOut();
    // Parsing leaves out what only the indexer may see, such as the file's path.
    const listed = (await library.manuals()).map((stored) => ({
      ...Manual.parse(stored),
      searchable: stored.build !== null,
    }));
    return { manuals: listed, left_out: leftOut?.length ? leftOut : undefined };
  },
  render: renderManualList,
});
