// The one place where a result becomes a reply, and so the one place that keeps replies within the limits.
import type { Picture } from "../ingest/pdf/document.js";
import { cursorTo, indexAt } from "./cursor.js";
import { MAX_IMAGE_BYTES, MAX_PART_CHARS } from "./limits.js";
import { splitJson, splitText } from "./split.js";

export interface Reply {
  text: string;
  /** How to get the next part. It stands apart from the text, which may be CSV or HTML. */
  more?: string;
  picture?: Picture;
}

export function textReply(whole: string | string[], cursor?: string, picture?: Picture): Reply {
  const parts = [whole].flat().flatMap((part) => splitText(part, MAX_PART_CHARS));
  const index = indexAt(cursor, parts);
  const reply = { text: parts[index] ?? "", picture: pictureOf(index, picture) };
  if (index + 1 >= parts.length) return reply;
  const next = cursorTo(index + 1, parts);
  return {
    ...reply,
    more: `Part ${index + 1} of ${parts.length}. For the next, repeat this call with cursor "${next}".`,
  };
}

export function jsonReply(whole: object | object[], cursor?: string, picture?: Picture): Reply {
  const parts = [whole].flat().flatMap((part) => splitJson(part, MAX_PART_CHARS));
  const index = indexAt(cursor, parts);
  const next = index + 1 < parts.length ? { next_cursor: cursorTo(index + 1, parts) } : {};
  return { text: JSON.stringify({ ...(parts[index] as object), ...next }), picture: pictureOf(index, picture) };
}

function pictureOf(index: number, picture: Picture | undefined): Picture | undefined {
  if (picture && picture.data.length > MAX_IMAGE_BYTES)
    throw new Error("A picture was rendered over the reply's limit.");
  return index === 0 ? picture : undefined;
}
