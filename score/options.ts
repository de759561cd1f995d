import { resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { SUITES } from "./score-manuals.js";
import type { Suite } from "./suite.js";

export interface Options {
  folder?: string;
  suites?: Suite[];
  only?: RegExp;
  misses?: boolean;
  library?: string;
  floors?: string;
  ocr?: boolean;
}

const SUITE_NAMES = SUITES.map(({ name }) => name);

/** npm runs a script in the package's root, and leaves the user's own folder in INIT_CWD. */
const userPath = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);

function suitesNamed(text: string): Suite[] {
  const names = text.split(",").map((name) => name.trim());
  if (names.every((name) => SUITE_NAMES.includes(name))) return SUITES.filter(({ name }) => names.includes(name));
  throw new InvalidArgumentError(`Use some of ${SUITE_NAMES.join(",")}.`);
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch {
    throw new InvalidArgumentError('Use a regular expression, such as "pump|boiler".');
  }
}

export function parseOptions(): Options {
  const command = new Command("npm run score --")
    .description("Scores the built product on labelled manuals. docs/scoring.md has the labels and the figures.")
    .argument("[folder]", "holds NAME.pdf beside NAME.labels.json (default: the example manual)", userPath)
    .option("--suites <names>", `run only some of ${SUITE_NAMES.join(",")}`, suitesNamed)
    .option("--only <regex>", "score only the manuals whose NAME matches", pattern)
    .option("--misses", "list every case that fails")
    .option("--library <dir>", "keep the index here between runs (default: a temporary folder)", userPath)
    .option("--floors <file>", "fail when a figure is below its floor in this JSON file", userPath)
    .option("--ocr", "let the tables suite read scanned pages, which is slow")
    .parse();
  return { folder: command.processedArgs[0], ...command.opts() };
}
