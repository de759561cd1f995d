// Finds out whether an endpoint has left out part of a prompt without saying so.
//
// Ollama makes a message of each part of the user's turn, and drops messages from the front until the rest fits its
// context. Only a last message that is too long by itself is cut to a round number. So the count that it reports can
// be anything, and no estimate of ours is close enough to tell. Its own count of a longer prompt is.
import type { ChatCompletion, ChatCompletionContentPart } from "openai/resources/chat/completions";

/** Ollama's smallest default context. */
const MIN_CONTEXT_TOKENS = 2048;
/** A prompt is cut to the context or to half of it, give or take the few tokens that are always kept. */
const KEPT_TOKENS = 8;

export const RAISE_CONTEXT =
  "Give the model a longer context: for Ollama, set OLLAMA_CONTEXT_LENGTH=32768 and restart it.";

/** Sends the prompt again with this part in front of the user's turn, and returns the count that is reported. */
type CountWith = (padding: ChatCompletionContentPart) => Promise<number | undefined>;

function isContextSize(tokens: number): boolean {
  const nearest = 2 ** Math.round(Math.log2(tokens));
  return nearest >= MIN_CONTEXT_TOKENS && Math.abs(tokens - nearest) <= KEPT_TOKENS;
}

/** Whether the prompt was cut, before the reply or to make room for it. It is tested only if there is a suspicion. */
export async function wasCut(completion: ChatCompletion, countWith: CountWith): Promise<boolean> {
  const { prompt_tokens: counted = 0, completion_tokens: written = 0 } = completion?.usage ?? {};
  if (!counted || (completion.system_fingerprint !== "fp_ollama" && !isContextSize(counted))) return false;
  // A word is at least one token. If the prompt and the reply fit together, the count grows by all of them.
  const words = Math.max(1, written);
  const padded = await countWith({ type: "text", text: "a ".repeat(words) });
  return padded !== undefined && padded < counted + words;
}
