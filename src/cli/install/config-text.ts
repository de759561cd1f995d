// Edits a client's configuration as text, so that its comments, order and spacing stay as they are.
import { isDeepStrictEqual } from "node:util";
import {
  applyEdits,
  createScanner,
  findNodeAtLocation,
  type JSONPath,
  modify,
  type Node,
  parseTree,
} from "jsonc-parser";
import { UserError } from "../../errors.js";
import { SERVER_NAME } from "./clients.js";
import { BOM, isObject, parseConfig } from "./config-syntax.js";

export interface ServerEntry {
  type?: "stdio";
  command: string;
  args: string[];
}

/** Our entry as the configuration has it, if it has one. */
export function findEntry(text: string, serversKey: string): unknown {
  const servers = parseConfig(text)[serversKey];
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

/** The offset of the comma that follows a property, past any comments. */
function commaAfter(text: string, { offset, length }: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(offset + length);
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
}

/** The configuration without our entry. jsonc-parser's own removal would take the neighbours' comments with it. */
export function withoutEntry(text: string, serversKey: string): string {
  if (text.startsWith(BOM)) return BOM + withoutEntry(text.slice(1), serversKey);
  const root = parseTree(text);
  const property = root && findNodeAtLocation(root, [serversKey, SERVER_NAME])?.parent;
  if (!property) return text;
  const siblings = property.parent?.children ?? [];
  const previous = siblings[siblings.indexOf(property) - 1];
  const comma = commaAfter(text, property) ?? (previous && commaAfter(text, previous));
  const end = property.offset + property.length;
  // The line break before the entry goes too, unless what follows would then stand in the comment of the line above.
  const endsLine = /^,?\r?\n/.test(text.slice(end));
  const start = endsLine ? text.slice(0, property.offset).search(/(\r?\n)?[ \t]*$/) : property.offset;
  return applyEdits(text, [
    { offset: start, length: end - start, content: "" },
    ...(comma === undefined ? [] : [{ offset: comma, length: 1, content: "" }]),
  ]);
}
