import type { ElementBase } from "../manual/element-base.js";
import { inline } from "../manual/markdown.js";

/**
 * Says where words came from when it was not the PDF's text layer; undefined when it was.
 * With `shown`, only the doubtful values that stand in that text are named.
 */
export function provenanceNote(
  { source, doubtful = [] }: Pick<ElementBase, "source" | "doubtful">,
  shown?: string,
): string | undefined {
  if (source === "text") return undefined;
  const origin = source === "ocr" ? "Read by OCR." : "Written by a language model.";
  const unsure = [...new Set(doubtful)].filter((value) => shown?.includes(value) ?? true);
  if (!unsure.length) return origin;
  return `${origin} Unsure of ${inline(unsure.join(", "))}: look at the page image (get_page with image) before use.`;
}
