import { Command, InvalidArgumentError, Option } from "commander";
import type { Box } from "../manual/box.js";
import { ocrLanguageOption, ocrOption, passwordOption, windowOption } from "./options.js";

export const tablesCommand = new Command("tables")
  .description("print the tables of PDFs, without a library")
  .argument("<file...>", "PDF files")
  .addOption(
    new Option("--format <format>", "json has an entry for each table on each page; the others join a table's pages")
      .choices(["markdown", "html", "csv", "text", "json"])
      .default("markdown"),
  )
  .option("--pages <ranges>", "only these physical pages, such as 3,7-9")
  .option("--bbox <box>", "only this box of each page: left,top,right,bottom in points from its top left", parseBox)
  .addOption(
    new Option("--strategy <strategy>", "follow drawn rules (lines) or white space (text)")
      .choices(["auto", "lines", "text"])
      .default("auto"),
  )
  .addOption(passwordOption())
  .addOption(ocrOption())
  .addOption(ocrLanguageOption())
  .addOption(windowOption())
  .action(async (files, options) => (await import("./print-tables.js")).printTables(files, options));

function parseBox(text: string): Box {
  const box = text.split(",").map((part) => (part.trim() ? Number(part) : Number.NaN)) as Box;
  if (box.length === 4 && box.every(Number.isFinite) && box[0] < box[2] && box[1] < box[3]) return box;
  throw new InvalidArgumentError("Use left,top,right,bottom, such as 50,100,560,700.");
}
