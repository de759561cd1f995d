import { Command } from "commander";
import { ocrLanguageOption, ocrOption, passwordOption, wholeNumber, windowOption } from "../options.js";

export const inspectCommand = new Command("inspect")
  .description("draw what is detected on one page, list its elements, and give the reasons on stderr")
  .argument("<file>", "a PDF")
  .requiredOption("--page <number>", "the physical page, from 1", wholeNumber)
  .option("--output <png>", "where to write the picture (default: FILE-page-N.png in the working folder)")
  .option("--all-pages", "read the whole file, as ingest does, and not only the nearest pages")
  .addOption(windowOption())
  .addOption(passwordOption())
  .addOption(ocrOption())
  .addOption(ocrLanguageOption())
  .action(async (file, options) => (await import("./inspect-page.js")).inspectPage(file, options));
