import type { ChatCompletion } from "openai/resources/chat/completions";
import type { z } from "zod";
import { RequestFailed } from "./errors.js";

/** What the model wrote, checked against the schema. */
export function readReply<Reply>(completion: ChatCompletion, schema: z.ZodType<Reply>): Reply {
  // A server that is only roughly compatible may leave out anything.
  const choice = completion?.choices?.[0];
  if (choice?.message?.refusal || choice?.finish_reason === "content_filter")
    throw new RequestFailed("The model refused.");
  if (choice?.finish_reason === "length") throw new RequestFailed("The reply was cut off at the token limit.");
  const reply = schema.safeParse(extractJson(String(choice?.message?.content ?? "")));
  if (reply.success) return reply.data;
  const [issue] = reply.error.issues;
  throw new RequestFailed(
    `The reply was invalid (${[issue?.path.join("."), issue?.message].filter(Boolean).join(": ")}).`,
  );
}

/** A model that is not held to a schema may think aloud first, or wrap its JSON in a code fence. */
function extractJson(content: string): unknown {
  const text = content.replace(/^\s*<think>.*?<\/think>/s, "");
  try {
    return JSON.parse(text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1));
  } catch {
    throw new RequestFailed("The reply was invalid (not JSON).");
  }
}
