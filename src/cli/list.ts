import { Command, Option } from "commander";
import { libraryOption, withLibrary } from "./options.js";

export const listCommand = new Command("list")
  .description("list the manuals, with how far indexing has come")
  .addOption(libraryOption())
  .addOption(new Option("--format <format>", "the form of the list").choices(["markdown", "json"]).default("markdown"))
  .action(list);

async function list(options: { library?: string; format: string }): Promise<void> {
  const { listManuals } = await import("../tools/list-manuals.js");
  const result = await withLibrary(options.library, (library) => listManuals.run({}, { library }));
  process.stdout.write(
    `${options.format === "json" ? JSON.stringify(result) : [listManuals.render(result, "markdown")].flat().join("\n")}\n`,
  );
}
