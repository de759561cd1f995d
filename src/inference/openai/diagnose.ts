// Classifies an error of the `openai` package, to decide whether to retry.
import type { APIError } from "openai";

const MAX_DETAIL_CHARS = 240;
/** OpenAI sends an exhausted quota as a 429, like a rate limit; other providers as a 400 or a 402. */
const NO_CREDIT = /insufficient_quota|billing_(hard_limit|not_active)|credit balance/i;
/** A limit that this one request exceeds by itself. Waiting does not help. */
const TOO_LARGE = /request too large/i;

export interface Diagnosis {
  /** "stop" ends the run; "retry" and "unreachable" are worth another attempt; "rejected" and "failed" are not. */
  verdict: "stop" | "retry" | "unreachable" | "rejected" | "failed";
  cause: string;
  /** How long the endpoint asked us to wait. */
  waitMs?: number;
}

export function diagnose(error: unknown, apiKey: string | undefined): Diagnosis {
  if (error instanceof SyntaxError) return { verdict: "failed", cause: "The endpoint's reply was not JSON." };
  const { status, headers, code, type, message = "" } = error as Partial<APIError>;
  if (!status) {
    return {
      verdict: "unreachable",
      cause: "The model endpoint cannot be reached. Check OPENAI_BASE_URL and the network.",
    };
  }
  // The reply to a wrong key quotes part of it, so none of that reply is passed on.
  if (status === 401)
    return { verdict: "stop", cause: "The model endpoint refused the key (401). Check OPENAI_API_KEY." };

  const detail = withoutKeys(message, apiKey)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .slice(0, MAX_DETAIL_CHARS);
  if (status === 402 || NO_CREDIT.test(`${code} ${type} ${message}`)) {
    return { verdict: "stop", cause: `The account's quota is used up (${detail}). Add credit, then run this again.` };
  }
  if (status === 403 || status === 404) {
    const fix = "Check the model's name, the key's rights and OPENAI_BASE_URL.";
    return { verdict: "stop", cause: `The endpoint does not offer this model (${detail}). ${fix}` };
  }
  const cause = `The endpoint answered: ${detail}`;
  if (status === 429 && TOO_LARGE.test(message)) return { verdict: "rejected", cause };
  if ([408, 409, 429].includes(status) || (status >= 500 && status !== 501)) {
    return { verdict: "retry", cause, waitMs: requestedWaitMs(headers) };
  }
  return { verdict: "rejected", cause };
}

function withoutKeys(text: string, apiKey: string | undefined): string {
  return (apiKey ? text.replaceAll(apiKey, "[key]") : text).replace(/\bsk-[\w*.-]+/g, "[key]");
}

/** Retry-After is in seconds or is a date. OpenAI adds a finer header of its own. */
function requestedWaitMs(headers: Headers | undefined): number | undefined {
  const after = headers?.get("retry-after") ?? "";
  return [
    Number.parseFloat(headers?.get("retry-after-ms") ?? ""),
    Number.parseFloat(after) * 1000,
    Date.parse(after) - Date.now(),
  ].find(Number.isFinite);
}
