// Sends every request to the OpenAI-compatible endpoint. The `openai` package's own retries are off: they would retry
// an exhausted quota and a time-out that may have been billed, could not be cancelled while waiting, and would not
// count against the cap.
import { setTimeout as sleep } from "node:timers/promises";
import type OpenAI from "openai";
import { log } from "../../log.js";
import { type Diagnosis, diagnose } from "./diagnose.js";
import { EndpointDown, EndpointUnusable, RequestFailed, RequestRejected } from "./errors.js";
import type { Meter } from "./meter.js";
import { endpointSettings, requestTimeoutMs } from "./settings.js";

const MAX_ATTEMPTS = 4;
/** A per-minute rate limit rejects a busy run often, each time with a Retry-After, so it gets more attempts. */
const MAX_ATTEMPTS_WHEN_TOLD_TO_WAIT = 8;
const FIRST_BACKOFF_MS = 500;
/** A longer wait means a limit by the hour or the day, which the user should hear of. */
const MAX_WAIT_MS = 300_000;
/** A wait this long is logged, since it would otherwise look like a hang. */
const LOGGED_WAIT_MS = 10_000;
/** MCP clients give up on a call after 60 s, and the tool needs some of that for itself. */
export const TOOL_CALL_TIMEOUT_MS = 40_000;

export interface SendOptions {
  meter: Meter;
  signal?: AbortSignal;
  /** How long all the attempts may take together. Set it when a user or an agent is waiting for the reply. */
  totalTimeoutMs?: number;
}

type Billed = { usage?: { prompt_tokens?: number; completion_tokens?: number } };
type Call<Reply> = (client: OpenAI, options: { signal: AbortSignal }) => Promise<Reply>;

export async function send<Reply extends Billed>(call: Call<Reply>, sendOptions: SendOptions): Promise<Reply> {
  const { meter, signal, totalTimeoutMs = Infinity } = sendOptions;
  const { baseURL, apiKey } = endpointSettings();
  const client = await connect(baseURL, apiKey);
  const start = Date.now();
  // No retry starts in the second half of the time: one that could not finish would hide the cause behind a time-out.
  const lastRetryAt = start + totalTimeoutMs / 2;
  for (let attempt = 1; ; attempt++) {
    await waitOutPause(sendOptions);
    const timeoutMs = Math.max(1, Math.min(requestTimeoutMs(), start + totalTimeoutMs - Date.now()));
    meter.countRequest();
    // The package's time-out ends with the headers; this one covers a body that stalls. A halt does not abort the
    // request, because its reply is paid for and can still be cached.
    const timeout = AbortSignal.timeout(timeoutMs);
    try {
      const reply = await call(client, { signal: signal ? AbortSignal.any([signal, timeout]) : timeout });
      meter.recordReply(reply?.usage);
      return reply;
    } catch (error) {
      signal?.throwIfAborted();
      if (timeout.aborted) throw meter.recordFailure(timedOut(timeoutMs));
      scheduleRetry(diagnose(error, apiKey), { attempt, lastRetryAt }, meter);
    }
  }
}

async function connect(baseURL: string | undefined, apiKey: string | undefined): Promise<OpenAI> {
  const { OpenAI } = await import("openai");
  // The package insists on a key, but lets its header be left out.
  const credentials = apiKey ? { apiKey } : { apiKey: "none", defaultHeaders: { Authorization: null } };
  return new OpenAI({ baseURL, ...credentials, maxRetries: 0, logLevel: "off" });
}

function timedOut(timeoutMs: number): RequestFailed {
  return new RequestFailed(`The request timed out after ${Math.round(timeoutMs / 100) / 10} s.`);
}

async function waitOutPause({ meter, signal }: SendOptions): Promise<void> {
  const ended = AbortSignal.any(signal ? [signal, meter.halted] : [meter.halted]);
  while (!ended.aborted && meter.pausedUntil > Date.now()) {
    await sleep(meter.pausedUntil - Date.now(), undefined, { signal: ended }).catch(() => {});
  }
  ended.throwIfAborted();
}

/** Pauses the whole run before the next attempt, or throws when there is to be none. */
function scheduleRetry(
  { verdict, cause, waitMs }: Diagnosis,
  { attempt, lastRetryAt }: { attempt: number; lastRetryAt: number },
  meter: Meter,
): void {
  if (verdict === "stop") throw meter.halt(new EndpointUnusable(cause));
  if (verdict === "rejected") throw new RequestRejected(cause);
  if (waitMs !== undefined && waitMs > MAX_WAIT_MS) {
    const minutes = Math.ceil(waitMs / 60_000);
    throw meter.halt(
      new EndpointUnusable(`The endpoint asks for a pause of ${minutes} minutes. Try again then. ${cause}`),
    );
  }
  const resumeAt = Date.now() + (waitMs ?? FIRST_BACKOFF_MS * 2 ** (attempt - 1));
  // The run's other requests keep to the pause even if this one is given up.
  meter.pausedUntil = Math.max(meter.pausedUntil, resumeAt);
  const attempts = waitMs === undefined ? MAX_ATTEMPTS : MAX_ATTEMPTS_WHEN_TOLD_TO_WAIT;
  if (verdict === "failed" || attempt >= attempts || resumeAt > lastRetryAt) {
    if (verdict === "unreachable" && !meter.hasReplied) throw meter.halt(new EndpointDown(cause));
    throw meter.recordFailure(new RequestFailed(cause));
  }
  if (waitMs && waitMs >= LOGGED_WAIT_MS) log(`Waiting ${Math.ceil(waitMs / 1000)} s, as the model endpoint asks.`);
}
