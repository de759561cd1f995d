import { z } from "zod";
import { UserError } from "../errors.js";
import { renderAddedManual } from "../replies/manuals.js";
import { defineTool } from "./tool.js";

const MAX_PATH_CHARS = 4096;

export const addManual = defineTool({
  name: "add_manual",
  title: "Add a manual",
  description:
    "Starts indexing a PDF that lies under one of the folders that this server was given, and returns at once. Use it when the user names a file that list_manuals does not show, or to try a failed one again. list_manuals shows the progress; keyword search works as soon as the pages are read.",
  input: {
    path: z.string().min(1).max(MAX_PATH_CHARS).describe("The PDF's path: absolute, or relative to a served folder."),
  },
  writes: true,
  async run({ path }, { library, jobs }) {
    if (!jobs) throw new UserError("add_manual needs a running server. From the shell, use `manual-mcp ingest FILE`.");
    const id = await jobs.add(path);
    return { manual: id, indexing: (await library.manuals()).find((manual) => manual.id === id)?.indexing };
  },
  render: renderAddedManual,
});
