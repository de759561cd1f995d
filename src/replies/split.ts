// Cuts what is too long for one reply into parts, losing nothing.
import { pack } from "../text/pack.js";

/** The share of a JSON part that the repeated fields may take, so that most of each part is new. */
const REPEATED_SHARE = 1 / 8;
const LONGEST_JSON_ESCAPE = "\\u0000".length;

/** Cuts at line ends where it can. The rest of a quoted line that has to be cut stays quoted. */
export function splitText(text: string, maxChars: number): string[] {
  if (text.length <= maxChars) return [text];
  const lines = text.split("\n").flatMap((line) => {
    if (line.length <= maxChars) return [line];
    const mark = /^\s{0,8}>/.test(line) ? "> " : "";
    return splitString(line, maxChars - mark.length).map((piece, i) => (i ? mark + piece : piece));
  });
  return pack(lines, (line) => line.length + 1, maxChars + 1).map((part) => part.join("\n"));
}

/**
 * Each part has the shape of the whole. The longest list goes on from part to part, and the short fields beside it
 * are repeated, so that a part can be read alone.
 */
export function splitJson(value: unknown, maxChars: number): unknown[] {
  if (jsonLength(value) <= maxChars) return [value];
  if (typeof value === "string") return splitString(value, Math.floor((maxChars - 2) / LONGEST_JSON_ESCAPE));
  if (Array.isArray(value)) {
    const items = value.flatMap((item) => splitJson(item, maxChars - 2));
    return pack(items, (item) => jsonLength(item) + 1, maxChars - 1);
  }
  if (typeof value !== "object" || value === null) return [value];
  const fields = Object.entries(value).sort(([, a], [, b]) => jsonLength(a) - jsonLength(b));
  const maxRepeated = maxChars * REPEATED_SHARE;
  const repeated = pack(fields, jsonLength, maxRepeated)[0]?.filter((field) => jsonLength(field) <= maxRepeated) ?? [];
  const shared = Object.fromEntries(repeated);
  return fields.slice(repeated.length).flatMap(([name, field]) => {
    const room = maxChars - jsonLength({ ...shared, [name]: 0 });
    return splitJson(field, room).map((piece) => ({ ...shared, [name]: piece }));
  });
}

const jsonLength = (value: unknown): number => (JSON.stringify(value) ?? "null").length;

/** Cuts after a space where there is one, so that no number is cut in two, and never inside a character. */
function splitString(text: string, maxChars: number): string[] {
  const pieces = (text.match(/\S*\s?/g) ?? []).flatMap((word) => (word.length > maxChars ? [...word] : [word]));
  return pack(pieces, (piece) => piece.length, maxChars).map((part) => part.join(""));
}
