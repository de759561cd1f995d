import type { Command } from "commander";
import type { Choices } from "../indexing/recipe.js";

const NAMES: (keyof Choices)[] = ["ocr", "ocrLanguage", "window", "models"];

/** The choices that the user gave explicitly. A default must not override what an earlier run stored for a manual. */
export function givenChoices(command: Command): Partial<Choices> {
  const given = NAMES.filter((name) => ![undefined, "default"].includes(command.getOptionValueSource(name)));
  return Object.fromEntries(given.map((name) => [name, command.getOptionValue(name)]));
}
