// The JSON schema of a tool's arguments, and the parsing of the loosely typed values that clients really send.
import { z } from "zod";
import { UserError } from "../errors.js";
import { inline } from "../manual/markdown.js";
import { MAX_QUERY_CHARS } from "./parameters.js";
import type { Tool } from "./tool.js";

type JsonSchema = z.core.JSONSchema.JSONSchema;

export interface InputSchema {
  [keyword: string]: unknown;
  type: "object";
  properties: Record<string, JsonSchema>;
  required?: string[];
}

export type ParsedArguments = Record<string, unknown> & { format: string; cursor?: string };

const MAX_CURSOR_CHARS = 100;
/** An error repeats no more than this of an unknown name. */
export const MAX_ECHOED_CHARS = 60;

function describeInput(tool: Tool): { zod: z.ZodType<ParsedArguments>; json: InputSchema } {
  const formats = tool.formats ?? ["markdown"];
  const zod = z.object({
    ...tool.input,
    format: z
      .enum([...new Set([...formats, "json"])])
      .default(formats[0])
      .describe("The form of the reply."),
    cursor: z
      .string()
      .max(MAX_CURSOR_CHARS)
      .optional()
      .describe("From the last reply, to get the next part of a long one."),
  });
  const { $schema: _, ...json } = z.toJSONSchema(zod, { io: "input", override: dropIntegerBounds });
  return { zod, json: json as InputSchema };
}

/** zod gives every integer the bounds of a safe one, which tell an agent nothing. */
function dropIntegerBounds({ jsonSchema }: { jsonSchema: JsonSchema }): void {
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
}

const inputs = new Map<Tool, ReturnType<typeof describeInput>>();

function inputOf(tool: Tool): ReturnType<typeof describeInput> {
  const input = inputs.get(tool) ?? describeInput(tool);
  inputs.set(tool, input);
  return input;
}

export const inputSchema = (tool: Tool): InputSchema => inputOf(tool).json;

export function parseArguments(tool: Tool, given: Record<string, unknown>): ParsedArguments {
  const { zod, json } = inputOf(tool);
  const args: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    if (isBlank(value)) continue;
    // An argument that is ignored, such as a misspelt `model`, would give the value for the wrong machine.
    const schema = Object.hasOwn(json.properties, name) ? json.properties[name] : undefined;
    if (!schema) {
      const known = Object.keys(json.properties).join(", ");
      throw new UserError(
        `${tool.name} has no argument "${inline(name.slice(0, MAX_ECHOED_CHARS))}". It takes ${known}.`,
      );
    }
    args[name] = coerce(value, schema);
  }
  const parsed = zod.safeParse(args);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.map(({ path: [key], message }) => {
    const name = String(key);
    const problem = name in args ? `is not valid (${message})` : "is missing or empty";
    return `${name} ${problem}. ${json.properties[name]?.description ?? ""}`.trim();
  });
  throw new UserError(`${tool.name}: ${[...new Set(problems)].join(" ")}`);
}

/** Some clients send every value as a string, and agents send a model number such as 642 as a number. */
function coerce(value: unknown, schema: JsonSchema): unknown {
  if (schema.type === "array") {
    const items = (schema.items ?? {}) as JsonSchema;
    if (items.maxLength !== MAX_QUERY_CHARS) return listOf(value).map((item) => coerce(item, items));
    const sentences = (jsonList(value) ?? [value]).filter((item) => !isBlank(item));
    return sentences.map((item) => coerce(item, items));
  }
  if (schema.type === "string" && typeof value === "number") return String(value);
  if (typeof value !== "string") return value;
  const word = value.trim().toLowerCase();
  if (schema.type === "boolean") return ["true", "false"].includes(word) ? word === "true" : value;
  if (schema.type === "integer" || schema.type === "number")
    return Number.isFinite(Number(word)) ? Number(word) : value;
  return schema.enum?.includes(word) ? word : value;
}

const isBlank = (value: unknown): boolean =>
  value === null || value === undefined || (typeof value === "string" && !value.trim());

function jsonList(value: unknown): unknown[] | undefined {
  try {
    const parsed: unknown = typeof value === "string" ? JSON.parse(value) : value;
    return Array.isArray(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** A list in JSON, or as a person types it. */
function listOf(value: unknown): unknown[] {
  const list = jsonList(value);
  if (list || typeof value !== "string") return list ?? [value];
  // A comma between two digits belongs to a number ("1,180"), unless the whole text is a list of three or more.
  return value.split(/^[\d.]+(,[\d.]+){2,}$/.test(value) ? "," : /,(?!\d)|(?<!\d),/).map((item) => item.trim());
}
