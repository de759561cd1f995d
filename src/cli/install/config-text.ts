// Edits a client's configuration as text, so that its comments, order and spacing stay as they are.
import { isDeepStrictEqual } from "node:util";
import { applyEdits, type JSONPath, modify, type ParseError, parse } from "jsonc-parser";
import { UserError } from "../../errors.js";
import { SERVER_NAME } from "./clients.js";

export interface ServerEntry {
  type?: "stdio";
  command: string;
  args: string[];
}

const BOM = "\ufeff";

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Our entry as the configuration has it, if it has one. */
export function findEntry(text: string, serversKey: string): unknown {
  const errors: ParseError[] = [];
  const body = text.startsWith(BOM) ? text.slice(1) : text;
  const config = parse(body, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    const line = body.slice(0, errors[0].offset).split("\n").length;
    throw new UserError(`It is not valid JSON at line ${line}.`);
  }
  if (config === undefined) return undefined;
  if (!isObject(config)) throw new UserError("It does not hold a JSON object.");
  const servers = config[serversKey];
  if (servers !== undefined && !isObject(servers)) throw new UserError(`Its "${serversKey}" is not an object.`);
  return servers?.[SERVER_NAME];
}

function setValue(text: string, path: JSONPath, value: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const eol = text.includes("\r\n") ? "\r\n" : "\n";
  const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent[0] === " " ? indent.length : 4, eol };
  // The property is inserted first, because one added last would take the comment at the end of its neighbour's line.
  return applyEdits(text, modify(text, path, value, { formattingOptions, getInsertionIndex: () => 0 }));
}

/** The configuration with our entry. What the user added to an earlier entry, such as `env`, is kept. */
export function withEntry(text: string, serversKey: string, entry: ServerEntry): string {
  if (text.startsWith(BOM)) return BOM + withEntry(text.slice(1), serversKey, entry);
  const path = [serversKey, SERVER_NAME];
  const earlier = findEntry(text, serversKey);
  if (!isObject(earlier)) return setValue(text.trim() ? text : "{}\n", path, entry);
  return Object.entries(entry)
    .filter(([name, value]) => !isDeepStrictEqual(earlier[name], value))
    .reduce((edited, [name, value]) => setValue(edited, [...path, name], value), text);
}
