import { Manual } from "../manual/manual.js";
import { renderManualList } from "../replies/manuals.js";
import { filterManuals } from "../search/manuals/names.js";
import { newerRevision } from "../search/manuals/revisions.js";
import { unreadNotes } from "../search/manuals/unread.js";
import { isBuilt } from "../store/library.js";
import { shortText } from "./parameters.js";
import { defineTool } from "./tool.js";

export const listManuals = defineTool({
  name: "list_manuals",
  title: "List the manuals",
  description:
    "Lists the manuals in the library: id, title, the models that each covers, page count, how far indexing has come, any pages that could not be read, and how many files of the served folders were left out. Use it to learn what there is, to pick the `manual` for other tools, or to see whether a new manual can be searched yet. In a large library, set filter.",
  input: {
    filter: shortText
      .optional()
      .describe("Lists only the manuals that have these words in their maker, title, models, file name or folder."),
  },
  async run({ filter }, { library, jobs }) {
    const leftOut = await jobs?.leftOut();
    const all = await library.manuals();
    // Parsing leaves out what only the indexer may see, such as the file's path.
    const listed = (filter ? filterManuals(all, filter) : all).map((stored) => ({
      ...Manual.parse(stored),
      searchable: stored.build !== null,
      newer_revision: newerRevision(stored, all)?.id,
    }));
    const filtered = filter
      ? { filter, total: all.length, notes: unreadNotes(all.filter((manual) => !isBuilt(manual))) }
      : {};
    return { manuals: listed, ...filtered, left_out: leftOut?.length ? leftOut : undefined };
  },
  render: renderManualList,
});
