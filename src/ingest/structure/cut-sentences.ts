// Sentences that a column break or a page break cuts in two.
import { endsSentence } from "../../text/sentences.js";
import { joinLines } from "../geometry/text.js";
import type { Typography } from "../layout/paragraphs.js";

/** Whether `next`, in another column or on another page, is the rest of the sentence that `text` breaks off. */
export function continuesSentence(text: string, next: string, typography?: Typography): boolean {
  if (endsSentence(text) || next.split("\n", 1)[0]?.includes("\t")) return false;
  return (
    /^\p{Ll}+[\s,.]/u.test(next) ||
    (typography?.reachesMargin === true && typography.lines > 1 && /^[\p{L}\p{N}(“"]/u.test(next))
  );
}

/** Appends `rest` to the last paragraph of `text`, as if the line had wrapped there. */
export function joinWrapped(text: string, rest: string): string {
  const last = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\t")) + 1;
  return text.slice(0, last) + joinLines([text.slice(last), rest]);
}
