import type {
  ChatCompletionCreateParamsNonStreaming as ChatBody,
  ChatCompletion,
  ChatCompletionContentPart,
} from "openai/resources/chat/completions";
import type { ReplyCache } from "./cache.js";
import { readReply } from "./chat-reply.js";
import { type ChatRequest, cacheKeyOf, type ImagePart, instructionsOf, jsonSchemaOf } from "./chat-request.js";
import { RAISE_CONTEXT, wasCut } from "./cut-prompt.js";
import { type SendOptions, send } from "./endpoint.js";
import { RequestFailed, RequestRejected } from "./errors.js";
import type { Meter } from "./meter.js";
import { isOpenAiItself } from "./settings.js";

/** The limit on a reply is a multiple of its expected length, plus room for a reasoning model to think. */
const REPLY_HEADROOM = 3;
const REASONING_TOKENS = 3000;
/** The most that OpenAI's older vision models will write; asking for more is an error. */
const MAX_REPLY_TOKENS = 16_384;
/** A request that only asks for the prompt's count needs no reply, but some endpoints refuse a lower limit. */
const PROBE_REPLY_TOKENS = 16;

/** The user's turn, and the limit on the reply to it. */
interface Turn {
  content: ChatCompletionContentPart[];
  maxTokens: number;
}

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
  const reply = readReply(await completeWhole(request, sendOptions), request.schema);
  await sendOptions.cache?.write(key, JSON.stringify(reply));
  return reply;
}

/** The model's completion of the whole prompt. One that was written from a part of it is discarded. */
async function completeWhole(request: ChatRequest<unknown>, sendOptions: SendOptions): Promise<ChatCompletion> {
  const { meter, totalTimeoutMs = Infinity } = sendOptions;
  const deadline = Date.now() + totalTimeoutMs;
  const content = await Promise.all(request.parts.map(contentPart));
  const maxTokens = Math.min(MAX_REPLY_TOKENS, request.replyTokens * REPLY_HEADROOM + REASONING_TOKENS);
  const completion = await complete(request, { content, maxTokens }, sendOptions);
  const countWith = async (padding: ChatCompletionContentPart): Promise<number | undefined> => {
    const turn = { content: [padding, ...content], maxTokens: PROBE_REPLY_TOKENS };
    const probe = await complete(request, turn, { ...sendOptions, totalTimeoutMs: deadline - Date.now() });
    return probe?.usage?.prompt_tokens;
  };
  if (isOpenAiItself() || !(await wasCut(completion, countWith))) return completion;
  const cause = `The prompt did not fit the model's context, and the endpoint cut it (${completion.usage?.prompt_tokens} tokens read), so the reply was discarded.`;
  throw meter.recordCutPrompt(new RequestFailed(`${cause} ${RAISE_CONTEXT}`));
}

async function complete(
  request: ChatRequest<unknown>,
  { content, maxTokens }: Turn,
  sendOptions: SendOptions,
): Promise<ChatCompletion> {
  const messages: ChatBody["messages"] = [
    { role: "system", content: instructionsOf(request) },
    { role: "user", content },
  ];
  let dialect = dialects.get(sendOptions.meter) ?? { format: "json_schema", limit: firstLimit() };
  for (;;) {
    const body = { model: request.model, messages, [dialect.limit]: maxTokens, ...replyFormat(request, dialect) };
    try {
      const completion = await send((client, options) => client.chat.completions.create(body, options), sendOptions);
      dialects.set(sendOptions.meter, dialect);
      return completion;
    } catch (error) {
      if (!(error instanceof RequestRejected)) throw error;
      const fallback = fallbackDialect(dialect, error.message);
      if (!fallback) throw sendOptions.meter.recordFailure(withContextAdvice(error));
      dialect = fallback;
    }
  }
}

/** Some of Ollama's models refuse a long prompt instead of cutting it. */
function withContextAdvice(error: RequestRejected): RequestRejected {
  if (isOpenAiItself() || !/context (length|size)/i.test(error.message)) return error;
  return new RequestRejected(`${error.message.replace(/\.?$/, ".")} ${RAISE_CONTEXT}`);
}

/** Ollama ignores the newer name without a word. A model that wants it rejects the older, and then gets the newer. */
function firstLimit(): Dialect["limit"] {
  return isOpenAiItself() ? "max_completion_tokens" : "max_tokens";
}

async function contentPart(part: string | ImagePart): Promise<ChatCompletionContentPart> {
  if (typeof part === "string") return { type: "text", text: part };
  const { data, mimeType } = await part.load();
  const url = `data:${mimeType};base64,${Buffer.from(data).toString("base64")}`;
  return { type: "image_url", image_url: { url, detail: "high" } };
}

function replyFormat(request: ChatRequest<unknown>, { format }: Dialect): Pick<ChatBody, "response_format"> {
  if (format === "text") return {};
  if (format === "json_object") return { response_format: { type: format } };
  const json_schema = { name: request.prompt, strict: true, schema: jsonSchemaOf(request.schema) };
  return { response_format: { type: format, json_schema } };
}

/** The dialect without the feature that the error message names, or undefined if it names none. */
function fallbackDialect(dialect: Dialect, errorMessage: string): Dialect | undefined {
  if (dialect.limit === "max_tokens" && /max_(completion_)?tokens/.test(errorMessage))
    return { ...dialect, limit: "max_completion_tokens" };
  if (dialect.format === "text" || !/response.?format|schema|json.?(object|mode)|structured/i.test(errorMessage))
    return;
  return { ...dialect, format: dialect.format === "json_schema" ? "json_object" : "text" };
}
