import { Command } from "commander";
import { UserError } from "../../errors.js";
import { parsePageRanges } from "../../ingest/page-ranges.js";
import { log } from "../../log.js";
import { countOf } from "../../replies/format.js";
import { libraryOption, withLibrary } from "../options.js";

const PAGES_PER_LOG_LINE = 50;

export const exportCommand = new Command("export")
  .description("write a folder for each page of a manual: its picture, metadata, tables, figures and text")
  .argument("<manual>", "an id, a file name or an unambiguous part of a title")
  .argument("<dir>", "the folder to write into; files of the same names are replaced")
  .option("--pages <ranges>", "only these pages, such as 3,7-9")
  .addOption(libraryOption())
  .action(exportPages);

async function exportPages(name: string, folder: string, options: { pages?: string; library?: string }): Promise<void> {
  if (!folder.trim()) throw new UserError("The folder's name is empty. Name the folder to export into.");
  const pages = options.pages === undefined ? undefined : parsePageRanges(options.pages);
  const { resolveManual } = await import("../../tools/resolve.js");
  const { exportManual } = await import("./export-manual.js");
  await withLibrary(options.library, async (library) => {
    const manual = await resolveManual(library, name);
    const report = await exportManual(library, manual, { folder, pages, onProgress });
    for (const { file, reason } of report.failed) log(`${file} was not written: ${reason}`);
    if (report.failed.length) process.exitCode = 1;
    process.stdout.write(`Exported ${countOf(report.pages, "page")} of ${manual.id} to ${folder}.\n`);
  });
}

function onProgress(done: number, total: number): void {
  if (done % PAGES_PER_LOG_LINE === 0) log(`${done} of ${total} pages`);
}
