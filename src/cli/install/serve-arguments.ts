// Reads back what an entry tells the server, with any flags that the user has added by hand.
import { parseArgs } from "node:util";
import { serveCommand } from "../serve.js";
import { isObject } from "./config-syntax.js";

export interface ServeArguments {
  folders: string[];
  library?: string;
  /** The other flags, each with its value if it has one. */
  flags: [name: string, ...value: string[]][];
}

export function serveArgumentsOf(entry: unknown): ServeArguments {
  const all = isObject(entry) && Array.isArray(entry.args) ? entry.args.map(String) : [];
  const args = all.includes("serve") ? all.slice(all.indexOf("serve") + 1) : [];
  const options = Object.fromEntries(
    serveCommand.options.map((option) => [option.name(), { type: option.required ? "string" : "boolean" } as const]),
  );
  const { positionals, values, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  return {
    folders: positionals,
    library: typeof values.library === "string" ? values.library : undefined,
    flags: tokens
      .filter((token) => token.kind === "option")
      .filter(({ name }) => name !== "library")
      .map(({ rawName, value }) => (value === undefined ? [rawName] : [rawName, value])),
  };
}
