import { log } from "../../log.js";
import { EndpointUnusable, RequestCapReached, type RequestFailed } from "./errors.js";

/** After this many errors with no reply between them, the endpoint is to blame rather than one page. */
const MAX_FAILURES_IN_A_ROW = 8;

/** One long page may overflow the model's context. When this many prompts of a run do, the context is too short. */
const MAX_CUT_PROMPTS = 8;

export interface Usage {
  requests: number;
  /** Replies that came from the cache, free of charge. */
  cached: number;
  input_tokens: number;
  output_tokens: number;
}

export const noUsage = (): Usage => ({ requests: 0, cached: 0, input_tokens: 0, output_tokens: 0 });

export function describeUsage({ requests, cached, input_tokens, output_tokens }: Usage): string {
  const count = (amount: number): string => amount.toLocaleString("en-US");
  const sent = `${count(requests)} ${requests === 1 ? "request" : "requests"}`;
  return `${sent}, ${count(input_tokens)} input and ${count(output_tokens)} output tokens; ${count(cached)} from the cache`;
}

/** Logs what a command has used, if anything. */
export function logUsage(usage: Usage): void {
  if (usage.requests || usage.cached) log(`Model usage: ${describeUsage(usage)}`);
}

/** The state that a run's requests share: usage, the request cap, a pause that the endpoint asked for, and an abort. */
export class Meter {
  /** No request is sent before this time, in milliseconds since the epoch. */
  pausedUntil = 0;
  hasReplied = false;
  #failuresInARow = 0;
  #cutPrompts = 0;
  readonly #halt = new AbortController();

  constructor(
    readonly maxRequests = Infinity,
    readonly usage = noUsage(),
  ) {}

  /** Aborts, with the cause as its reason, once the endpoint has proved unusable. */
  get halted(): AbortSignal {
    return this.#halt.signal;
  }

  /** Counts a request that is about to be sent. Retries count too, so the cap is a true bound. */
  countRequest(): void {
    if (this.usage.requests >= this.maxRequests) {
      throw new RequestCapReached(`Reached --max-requests ${this.maxRequests}. Run the command again to go on.`);
    }
    this.usage.requests++;
  }

  recordReply(tokens: { prompt_tokens?: number; completion_tokens?: number } | undefined): void {
    this.hasReplied = true;
    this.#failuresInARow = 0;
    this.usage.input_tokens += Number(tokens?.prompt_tokens) || 0;
    this.usage.output_tokens += Number(tokens?.completion_tokens) || 0;
  }

  /** Returns the error to throw: the one given, or one that ends the run after too many failures in a row. */
  recordFailure(error: RequestFailed): Error {
    if (++this.#failuresInARow < MAX_FAILURES_IN_A_ROW) return error;
    return this.halt(
      new EndpointUnusable(`${MAX_FAILURES_IN_A_ROW} requests in a row failed. The last: ${error.message}`),
    );
  }

  /** Returns the error to throw, as `recordFailure` does. A short prompt that gets through resets nothing. */
  recordCutPrompt(error: RequestFailed): Error {
    if (++this.#cutPrompts < MAX_CUT_PROMPTS) return error;
    return this.halt(new EndpointUnusable(`${MAX_CUT_PROMPTS} prompts were cut. The last: ${error.message}`));
  }

  halt(error: EndpointUnusable): EndpointUnusable {
    this.#halt.abort(error);
    return this.halted.reason;
  }
}
