import type { Command } from "commander";
import { expandHome } from "../host.js";

/** The placeholders of the arguments and options that take a path. A language may be the path of its data. */
const PATH = /^(file|folder|dir|path|png|language)$/;

const expanded = (value: string | string[]): string | string[] =>
  typeof value === "string" ? expandHome(value) : value.map((path) => expandHome(path));

/** Expands a leading "~" in every path that the command was given. */
export function expandHomeInPaths(command: Command): void {
  for (const [index, argument] of command.registeredArguments.entries()) {
    const value = command.processedArgs[index];
    if (value && PATH.test(argument.name())) command.processedArgs[index] = expanded(value);
  }
  for (const option of command.options) {
    const name = option.attributeName();
    const isPath = PATH.test(/<(\w+)/.exec(option.flags)?.[1] ?? "");
    if (isPath && command.getOptionValueSource(name) === "cli") {
      command.setOptionValueWithSource(name, expanded(command.getOptionValue(name)), "cli");
    }
  }
}
