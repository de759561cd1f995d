import { writeFile } from "node:fs/promises";
import { Command } from "commander";
import { UserError } from "../errors.js";
import { log } from "../log.js";
import { libraryOption, withLibrary } from "./options.js";

export const callCommand = new Command("call")
  .description("run any tool from the shell; with no tool, list the tools and their arguments")
  .argument("[tool]", "such as get_page")
  .argument("[arguments...]", "name=value pairs, --name value flags, or one JSON object")
  .addOption(libraryOption())
  .option("--save-image <file>", "where to write the reply's picture")
  .allowUnknownOption()
  .addHelpText("after", '\nExample:\n  manual-mcp call search_manual query="wheel nut torque" model=410')
  .action(call);

async function call(
  name: string | undefined,
  words: string[],
  options: { library?: string; saveImage?: string },
): Promise<void> {
  const { tools } = await import("../tools/index.js");
  const { callTool, findTool } = await import("../tools/call.js");
  if (name === undefined) {
    for (const tool of tools) {
      process.stdout.write(
        `${tool.name} (${[...Object.keys(tool.input), "format", "cursor"].join(", ")})\n  ${tool.title}\n`,
      );
    }
    return;
  }
  const tool = findTool(tools, name);
  const args = readArguments(words);
  const { text, more, picture } = await withLibrary(options.library, (library) => callTool(tool, args, { library }));
  process.stdout.write(`${text}\n`);
  if (more) log(more);
  if (picture && options.saveImage) await writeFile(options.saveImage, picture.data);
  else if (picture) log("The reply has a picture. Add --save-image FILE to keep it.");
}

function readArguments(words: string[]): Record<string, unknown> {
  const args = new Map<string, unknown>();
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word.trimStart().startsWith("{")) {
      for (const [name, value] of Object.entries(readObject(word))) args.set(name, value);
      continue;
    }
    const [, dashes, name, value] = /^(--)?([\w-]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (!name || (!dashes && value === undefined)) {
      throw new UserError(
        `${JSON.stringify(word)} names no argument. Write name=value, and quote a value with spaces.`,
      );
    }
    const isSwitch = rest[0] === undefined || rest[0].startsWith("--");
    args.set(name.replaceAll("-", "_"), value ?? (isSwitch ? true : rest.shift()));
  }
  return Object.fromEntries(args);
}

function readObject(text: string): object {
  try {
    return JSON.parse(text);
  } catch {
    throw new UserError("The arguments are not valid JSON. Quote the whole object, or write name=value pairs.");
  }
}
