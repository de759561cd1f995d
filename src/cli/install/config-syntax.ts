// Reads a configuration as its client would, since most clients forgive less than jsonc-parser does.
import { type ParseError, parse, visit } from "jsonc-parser";
import { UserError } from "../../errors.js";
import type { McpClient } from "./clients.js";

export const BOM = "\ufeff";

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

/** The configuration's top-level object. A BOM, comments and trailing commas are passed over. */
export function parseConfig(text: string): Record<string, unknown> {
  const errors: ParseError[] = [];
  const config = parse(text.replace(/^\ufeff/, ""), errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0])
    throw new UserError(
      `It is not valid JSON at line ${lineAt(text, errors[0].offset + Number(text.startsWith(BOM)))}.`,
    );
  if (config !== undefined && !isObject(config)) throw new UserError("It does not hold a JSON object.");
  return config ?? {};
}

interface Irregularities {
  /** Offsets. */
  trailingCommas: number[];
  comments: number[];
  doubledKeys: { key: string; offset: number }[];
}

function findIrregularities(text: string): Irregularities {
  const found: Irregularities = { trailingCommas: [], comments: [], doubledKeys: [] };
  const keysOfOpenObjects: Set<string>[] = [];
  let comma: number | undefined;
  const onValue = (): void => {
    comma = undefined;
  };
  const onEnd = (): void => {
    if (comma !== undefined) found.trailingCommas.push(comma);
    comma = undefined;
  };
  const visitor: Parameters<typeof visit>[1] = {
    onObjectBegin() {
      keysOfOpenObjects.push(new Set());
      onValue();
    },
    onObjectProperty(key, offset) {
      if (keysOfOpenObjects.at(-1)?.has(key)) found.doubledKeys.push({ key, offset });
      keysOfOpenObjects.at(-1)?.add(key);
    },
    onObjectEnd() {
      keysOfOpenObjects.pop();
      onEnd();
    },
    onArrayBegin: onValue,
    onArrayEnd: onEnd,
    onLiteralValue: onValue,
    onSeparator(character, offset) {
      if (character === ",") comma = offset;
    },
    onComment: (offset) => void found.comments.push(offset),
  };
  // A space in the BOM's place keeps the offsets.
  visit(text.replace(/^\ufeff/, " "), visitor, { allowTrailingComma: true, allowEmptyContent: true });
  return found;
}

/**
 * The text without what the client would reject, and the names of those faults. Where mending would lose something or
 * take a guess, as with a comment or a doubled key, it throws.
 */
export function mendConfig(text: string, client: McpClient): { text: string; faults: string[] } {
  parseConfig(text);
  const { trailingCommas, comments, doubledKeys } = findIrregularities(text);
  if (doubledKeys[0]) {
    const { key, offset } = doubledKeys[0];
    throw new UserError(
      `It has ${JSON.stringify(key)} a second time at line ${lineAt(text, offset)}, which hides the first.`,
    );
  }
  if (client.syntax === "jsonc") return { text, faults: [] };
  if (comments[0] !== undefined) {
    throw new UserError(
      `It has a comment at line ${lineAt(text, comments[0])}, but must be plain JSON for ${client.title}.`,
    );
  }
  const withoutCommas = trailingCommas.reduceRight((rest, at) => rest.slice(0, at) + rest.slice(at + 1), text);
  return {
    text: withoutCommas.replace(/^\ufeff/, ""),
    faults: [
      ...(text.startsWith(BOM) ? ["a byte order mark"] : []),
      ...trailingCommas.map((offset) => `a trailing comma at line ${lineAt(text, offset)}`),
    ],
  };
}
