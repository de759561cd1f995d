// Reads a JSON file that a person wrote, and says by file and field what is wrong with it.
import { readFileSync } from "node:fs";
import { z } from "zod";
import { InputError, messageOf } from "./errors.js";

const MAX_LISTED_FAULTS = 10;

export function parseJsonFile(path: string): unknown {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new InputError(`${path} cannot be read (${(error as NodeJS.ErrnoException).code}). Check the path.`);
  }
  let text: string;
  try {
    // TextDecoder drops the byte-order mark that Windows editors write.
    text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${path} is not in UTF-8. Save it in that encoding.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = messageOf(error).replace(/\s+/g, " ");
    throw new InputError(`${path} is not valid JSON (${cause}). Look for a stray comma or a missing quote.`);
  }
}

function fieldErrors(path: string, faults: { path: PropertyKey[]; message: string }[]): InputError {
  const lines = faults.map((fault) => `${path}: ${z.core.toDotPath(fault.path) || "the whole file"}: ${fault.message}`);
  const more = lines.length > MAX_LISTED_FAULTS ? [`and ${lines.length - MAX_LISTED_FAULTS} more`] : [];
  return new InputError([...lines.slice(0, MAX_LISTED_FAULTS), ...more].join("\n"));
}

/** The fields of `given` that the schema dropped. */
function droppedFields(given: unknown, kept: unknown, path: string): string[] {
  if (typeof given !== "object" || typeof kept !== "object" || !given || !kept) return [];
  return Object.entries(given).flatMap(([key, value]) => {
    const field = Array.isArray(given) ? `${path}[]` : `${path && `${path}.`}${key}`;
    return Object.hasOwn(kept, key) ? droppedFields(value, Reflect.get(kept, key), field) : [field];
  });
}

/** A field that the schema does not know is allowed, but named on stderr, since it may be a misspelt one. */
export function readJson<T>(path: string, schema: z.ZodType<T>): T {
  const given = parseJsonFile(path);
  const result = schema.safeParse(given);
  if (!result.success) throw fieldErrors(path, result.error.issues);
  const unknown = [...new Set(droppedFields(given, result.data, ""))];
  if (unknown.length) console.error(`warning: ${path}: unknown fields are ignored: ${unknown.join(", ")}`);
  return result.data;
}
