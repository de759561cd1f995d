import { z } from "zod";
import { loadPrompt } from "../../prompts.js";
import { digestOf } from "./cache.js";
import { textTokens } from "./tokens.js";

/** A picture that is rendered only when the request is really sent. */
export interface ImagePart {
  /** Stands for the picture's content in the cache key. */
  digest: string;
  tokens: number;
  load(): Promise<{ data: Uint8Array; mimeType: string }>;
}

export interface ChatRequest<Reply> {
  model: string;
  /** The name of a file in prompts/. */
  prompt: string;
  /** Objects with every field required, as strict mode demands: use `nullable`, never `optional`. */
  schema: z.ZodType<Reply>;
  /** The user's turn. Text from a manual or a user goes through `quotedData`. */
  parts: (string | ImagePart)[];
  /** About how long the reply should be, in tokens. */
  replyTokens: number;
}

export function jsonSchemaOf(schema: z.ZodType): Record<string, unknown> {
  const { $schema: _, ...rest } = z.toJSONSchema(schema);
  return rest;
}

/** The schema is spelled out as well, because some endpoints accept `response_format` and ignore it. */
export function instructionsOf({ prompt, schema }: ChatRequest<unknown>): string {
  return `${loadPrompt(prompt)}\n\n${loadPrompt("reply-rules", { schema: JSON.stringify(jsonSchemaOf(schema)) })}`;
}

export function cacheKeyOf(request: ChatRequest<unknown>): string {
  const content = request.parts.map((part) => (typeof part === "string" ? part : { image: part.digest }));
  return `llm:reply:${digestOf(JSON.stringify([request.model, instructionsOf(request), content]))}`;
}

export function inputTokensOf(request: ChatRequest<unknown>): number {
  return [instructionsOf(request), ...request.parts]
    .map((part) => (typeof part === "string" ? textTokens(part) : part.tokens))
    .reduce((sum, tokens) => sum + tokens);
}
