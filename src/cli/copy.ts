import { Command } from "commander";
import { UserError } from "../errors.js";
import { log } from "../log.js";
import type { CopyOutcome } from "../store/copy.js";
import { libraryOption, withLibrary } from "./options.js";

const LEFT_OUT: Partial<Record<CopyOutcome, string>> = {
  unfinished: "is not fully indexed. Finish it with `manual-mcp ingest`, or remove it",
  busy: "is being written to Qdrant by another process",
};

interface CopyOptions {
  library?: string;
  toLibrary?: string;
}

export const copyCommand = new Command("copy")
  .description("Copy the embedded library into the Qdrant at QDRANT_URL, without parsing or embedding again.")
  .addOption(libraryOption())
  .option("--to-library <dir>", "the folder that Qdrant's servers will have as --library, to receive the PDFs")
  .action(async (options: CopyOptions) => {
    if (!process.env.QDRANT_URL)
      throw new UserError("There is nowhere to copy to. Set QDRANT_URL to Qdrant's address.");
    const { libraryFolder } = await import("../store/library-folder.js");
    const { loadSqliteLibrary } = await import("../store/open.js");
    const { copyLibrary } = await import("../store/copy.js");
    const source = await (await loadSqliteLibrary()).openExisting(libraryFolder(options.library));
    await withLibrary(options.toLibrary ?? options.library, async (target) => {
      for await (const [{ id, page_count }, outcome] of copyLibrary(source, target)) {
        if (LEFT_OUT[outcome]) {
          log(`error: ${id} ${LEFT_OUT[outcome]}; then copy again.`);
          process.exitCode = 1;
        } else process.stdout.write(`${id}: ${outcome}, ${page_count} pages\n`);
      }
    }).finally(() => source.close());
  });
