// The settings that decide what is sent to an OpenAI-compatible endpoint. Setting a key alone sends nothing.
import { UserError } from "../../errors.js";
import type { IndexModels, VectorModel } from "../../manual/passage.js";

export const REMOTE_SPACES = ["small-embedding", "large-embedding"] as const;
export type RemoteSpace = (typeof REMOTE_SPACES)[number];
export type RemoteModels = Pick<IndexModels, RemoteSpace>;

/** For `--enrich` when no model is named: it reads images and writes to a schema, at a low price. */
export const DEFAULT_CHAT_MODEL = "gpt-5.4-mini";

const DEFAULT_EMBEDDINGS = "text-embedding-3-small@128,text-embedding-3-large@1024";
const DEFAULT_TIMEOUT_S = 120;
/** Node's fetch gives up on a silent server after five minutes, whatever we ask for. */
const MAX_TIMEOUT_S = 300;

const setting = (name: string): string | undefined => process.env[name]?.trim() || undefined;

/** The model that `ask` and vision extraction may use. */
export function chatModel(): string | undefined {
  return setting("MANUAL_MCP_LLM");
}

/** The model for `decompose_question`. Agents call that tool freely, so it takes a setting of its own. */
export function decompositionLanguageModel(): string | undefined {
  const method = setting("MANUAL_MCP_DECOMPOSE") ?? "built-in";
  if (method === "built-in") return undefined;
  if (method === "model") return chatModel() ?? DEFAULT_CHAT_MODEL;
  throw new UserError('MANUAL_MCP_DECOMPOSE must be "model" or "built-in".');
}

/** The embedding models that are asked for: none when the setting is off, and undefined when there is no setting. */
export function remoteEmbeddingModels(): RemoteModels | undefined {
  const value = setting("MANUAL_MCP_OPENAI_EMBEDDINGS");
  if (value === undefined) return undefined;
  if (/^(off|false|0)$/i.test(value)) return {};
  const [small, large, ...rest] = (/^(on|true|1)$/i.test(value) ? DEFAULT_EMBEDDINGS : value).split(",").map(modelOf);
  if (small && large && !rest.length) return { "small-embedding": small, "large-embedding": large };
  throw new UserError(`MANUAL_MCP_OPENAI_EMBEDDINGS must be "on", "off", or two models like ${DEFAULT_EMBEDDINGS}.`);
}

function modelOf(text: string): VectorModel | undefined {
  const [, name, dimensions] = /^(.+)@([1-9]\d{0,3})$/.exec(text.trim()) ?? [];
  return name ? { name, dimensions: Number(dimensions) } : undefined;
}

export function requestTimeoutMs(): number {
  const seconds = Number(setting("MANUAL_MCP_LLM_TIMEOUT") ?? DEFAULT_TIMEOUT_S);
  if (seconds > 0 && seconds <= MAX_TIMEOUT_S) return Math.ceil(seconds * 1000);
  throw new UserError(`MANUAL_MCP_LLM_TIMEOUT must be a number of seconds, at most ${MAX_TIMEOUT_S}.`);
}

/** Where requests go. A server of one's own, such as Ollama, needs no key. */
export function endpointSettings(): { baseURL?: string; apiKey?: string } {
  const baseURL = setting("OPENAI_BASE_URL");
  const apiKey = setting("OPENAI_API_KEY");
  if (!baseURL && !apiKey) {
    throw new UserError("No model endpoint is set. Set OPENAI_API_KEY, or OPENAI_BASE_URL for a compatible server.");
  }
  // Neither value is quoted in an error: an address can hold a secret too.
  if (baseURL && !(URL.canParse(baseURL) && /^https?:\/\/[^/@]+(\/|$)/i.test(baseURL))) {
    throw new UserError("OPENAI_BASE_URL must be an address like http://localhost:11434/v1, with no user or password.");
  }
  if (apiKey && !/^[ -~]+$/.test(apiKey)) {
    throw new UserError("OPENAI_API_KEY holds a line break or another character that no key has. Copy it again.");
  }
  return { baseURL, apiKey };
}

/** Reports a missing key or a bad setting before any work is done. */
export function checkEndpointSettings(): void {
  endpointSettings();
  requestTimeoutMs();
}

/** Whether requests go to OpenAI itself, rather than to a server that imitates it. */
export function isOpenAiItself(): boolean {
  const { baseURL } = endpointSettings();
  return !baseURL || /(^|\.)api\.openai\.com$/.test(new URL(baseURL).hostname);
}
