// Requests to Qdrant, and what their failures mean. No message repeats the address or the key: agents read them.
import { setTimeout as sleep } from "node:timers/promises";
import { QdrantClient, QdrantClientResourceExhaustedError, QdrantClientTimeoutError } from "@qdrant/js-client-rest";
import { messageOf, UserError } from "../../errors.js";
import type { QdrantSettings } from "./settings.js";

/** Under the 60 s after which MCP clients give up, so that the agent gets to read the cause. */
const TIMEOUT_MS = 50_000;
/** The retries cover a closed keep-alive connection or a brief proxy error. A real outage should be reported soon. */
const RETRY_DELAYS_MS = [100, 500];
const TRY_AGAIN = "then try again; indexing resumes where it stopped.";

interface Failure {
  status?: number;
  data?: { status?: { error?: string } };
  cause?: { code?: string };
}

export function connect({ url, apiKey }: QdrantSettings): QdrantClient {
  return new QdrantClient({
    url: url.origin,
    // Without this, the client would send an address that names no port to 6333.
    port: url.protocol === "https:" ? 443 : 80,
    prefix: url.pathname.replace(/\/$/, ""),
    apiKey,
    timeout: TIMEOUT_MS,
    checkCompatibility: false,
  });
}

/** Sends a request, with retries. Every request is idempotent, since point ids are deterministic. */
export async function request<T>(send: () => Promise<T>): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await send();
    } catch (error) {
      const delay = RETRY_DELAYS_MS[attempt];
      if (delay === undefined || !(isOutage(error) || lostLeader(error))) throw asUserError(error);
      await sleep(delay);
    }
  }
}

/** The HTTP status behind an error that `request` threw. */
export function statusOf(error: unknown): number | undefined {
  return (error as { cause?: Failure }).cause?.status;
}

function isOutage(error: unknown): boolean {
  const { status, cause } = error as Failure;
  if (status) return [408, 429, 502, 503, 504].includes(status);
  if (isClientFault(error)) return false;
  return error instanceof QdrantClientResourceExhaustedError || (error instanceof TypeError && cause !== undefined);
}

/** The first write to a shard whose leader has died fails, and makes the cluster choose another. */
function lostLeader(error: unknown): boolean {
  return /via leader peer/.test((error as Failure).data?.status?.error ?? "");
}

/** The client hands its own version of undici to Node's fetch, and a newer Node can refuse it. */
function isClientFault(error: unknown): boolean {
  return (error as Failure).cause?.code === "UND_ERR_INVALID_ARG";
}

function asUserError(error: unknown): UserError {
  return new UserError(describe(error), { cause: error });
}

function describe(error: unknown): string {
  const { status, data, cause } = error as Failure;
  if (error instanceof QdrantClientTimeoutError) return `Qdrant did not answer in time. Check its load, ${TRY_AGAIN}`;
  if (isClientFault(error)) {
    return `The Qdrant client does not work on Node ${process.versions.node} (${cause?.code}), so nothing was sent. Upgrade manual-mcp, or use an older Node.`;
  }
  if (isOutage(error)) {
    const reason = status ? `HTTP ${status}` : (cause?.code ?? "no answer");
    return `Qdrant is not available (${reason}). Check that it is running at QDRANT_URL, ${TRY_AGAIN}`;
  }
  if (status === 401 || status === 403) {
    return `Qdrant refused access (HTTP ${status}). Set QDRANT_API_KEY to a valid key; indexing needs one that may write.`;
  }
  const reason = data?.status?.error;
  if (reason) return `Qdrant refused a request: ${oneLine(reason)}. Mend that, ${TRY_AGAIN}`;
  const answer = status ? `HTTP ${status}` : oneLine(messageOf(error));
  return `The server at QDRANT_URL does not answer as Qdrant 1.18 does (${answer}). Check the address and its port, 6333 as a rule.`;
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").slice(0, 200);
}
