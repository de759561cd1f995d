import type {
  ChatCompletionCreateParamsNonStreaming as ChatBody,
  ChatCompletion,
  ChatCompletionContentPart,
} from "openai/resources/chat/completions";
import type { ReplyCache } from "./cache.js";
import { readReply } from "./chat-reply.js";
import { type ChatRequest, cacheKeyOf, type ImagePart, instructionsOf, jsonSchemaOf } from "./chat-request.js";
import { type SendOptions, send } from "./endpoint.js";
import { RequestRejected } from "./errors.js";
import type { Meter } from "./meter.js";

/** The limit on a reply is a multiple of its expected length, plus room for a reasoning model to think. */
const REPLY_HEADROOM = 3;
const REASONING_TOKENS = 3000;
/** The most that OpenAI's older vision models will write; asking for more is an error. */
const MAX_REPLY_TOKENS = 16_384;

/** How much of the API an endpoint understands. */
interface Dialect {
  format: "json_schema" | "json_object" | "text";
  limit: "max_completion_tokens" | "max_tokens";
}

/** The dialect that worked in each run, so that the endpoint rejects a feature once rather than for every page. */
const dialects = new WeakMap<Meter, Dialect>();

export interface CachedSendOptions extends SendOptions {
  cache?: ReplyCache;
}

/** The model's checked reply, from the cache when it has been paid for before. Only good replies are cached. */
export async function askLanguageModel<Reply>(
  request: ChatRequest<Reply>,
  sendOptions: CachedSendOptions,
): Promise<Reply> {
  const key = cacheKeyOf(request);
  const cached = request.schema.safeParse(JSON.parse((await sendOptions.cache?.read(key)) ?? "null"));
  if (cached.success) {
    sendOptions.meter.usage.cached++;
    return cached.data;
  }
  const reply = readReply(await complete(request, sendOptions), request.schema);
  await sendOptions.cache?.write(key, JSON.stringify(reply));
  return reply;
}

async function complete(request: ChatRequest<unknown>, sendOptions: SendOptions): Promise<ChatCompletion> {
  const messages: ChatBody["messages"] = [
    { role: "system", content: instructionsOf(request) },
    { role: "user", content: await Promise.all(request.parts.map(contentPart)) },
  ];
  let dialect = dialects.get(sendOptions.meter) ?? { format: "json_schema", limit: "max_completion_tokens" };
  for (;;) {
    const body = { model: request.model, messages, ...replyParameters(request, dialect) };
    try {
      const completion = await send((client, options) => client.chat.completions.create(body, options), sendOptions);
      dialects.set(sendOptions.meter, dialect);
      return completion;
    } catch (error) {
      if (!(error instanceof RequestRejected)) throw error;
      const fallback = fallbackDialect(dialect, error.message);
      if (!fallback) throw sendOptions.meter.recordFailure(error);
      dialect = fallback;
    }
  }
}

async function contentPart(part: string | ImagePart): Promise<ChatCompletionContentPart> {
  if (typeof part === "string") return { type: "text", text: part };
  const { data, mimeType } = await part.load();
  const url = `data:${mimeType};base64,${Buffer.from(data).toString("base64")}`;
  return { type: "image_url", image_url: { url, detail: "high" } };
}

function replyParameters(request: ChatRequest<unknown>, { format, limit }: Dialect): Partial<ChatBody> {
  const length = { [limit]: Math.min(MAX_REPLY_TOKENS, request.replyTokens * REPLY_HEADROOM + REASONING_TOKENS) };
  if (format === "text") return length;
  if (format === "json_object") return { ...length, response_format: { type: format } };
  const json_schema = { name: request.prompt, strict: true, schema: jsonSchemaOf(request.schema) };
  return { ...length, response_format: { type: format, json_schema } };
}

/** The dialect without the feature that the error message names, or undefined if it names none. */
function fallbackDialect(dialect: Dialect, errorMessage: string): Dialect | undefined {
  if (dialect.limit !== "max_tokens" && errorMessage.includes(dialect.limit))
    return { ...dialect, limit: "max_tokens" };
  if (dialect.format === "text" || !/response.?format|schema|json.?(object|mode)|structured/i.test(errorMessage))
    return;
  return { ...dialect, format: dialect.format === "json_schema" ? "json_object" : "text" };
}
