import { Command } from "commander";
import { log } from "../log.js";
import { libraryOption, withLibrary } from "./options.js";

const appended = (wording: string, earlier: string[] = []): string[] => [...earlier, wording];

export const searchCommand = new Command("search")
  .description("find the pages that answer a question, as the search_manual tool does")
  .argument("<query...>", "a question, a symptom or some keywords")
  .option("--also <wording>", "another wording of the question; repeat it for up to five", appended)
  .option("--manual <manual>", "an id, a file name or part of a title (default: every manual)")
  .option("--model <model>", "leave out the rows and columns that are for other models")
  .option("--section <section>", "search only this section, by number or title")
  .option("--type <type>", "search only text_block, table, figure, procedure or warning")
  .option("--limit <pages>", "how many pages to return (default: 5)")
  .option("--mode <mode>", "hybrid, keyword or semantic (default: hybrid)")
  .option("--format <format>", "markdown or json (default: markdown)")
  .option("--explain", "print the signals and weights by which each hit was ranked")
  .addOption(libraryOption())
  .action(search);

interface Options {
  library?: string;
  explain?: boolean;
  /** The others are arguments of the tool. */
  [argument: string]: unknown;
}

async function search(words: string[], { library: folder, explain, ...options }: Options): Promise<void> {
  const { callTool } = await import("../tools/call.js");
  const { searchManual } = await import("../tools/search-manual.js");
  const args = { ...options, query: words.join(" ") };
  const { text, more } = await withLibrary(folder, (library) => callTool(searchManual, args, { library, explain }));
  process.stdout.write(`${text}\n`);
  if (more) log("The reply was cut. Lower --limit, or use `call search_manual`, which takes a cursor.");
}
