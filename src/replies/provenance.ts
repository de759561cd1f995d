import type { ElementBase } from "../manual/element-base.js";
import { inline } from "../manual/markdown.js";

type Provenance = Pick<ElementBase, "source" | "doubtful">;

/**
 * Says where words came from when it was not the PDF's text layer; undefined when it was.
 * With `shown`, only the doubtful values that stand in that text are named.
 */
export function provenanceNote({ source, doubtful = [] }: Provenance, shown?: string): string | undefined {
  if (source === "text") return undefined;
  const origin = source === "ocr" ? "Read by OCR." : "Written by a language model.";
  const unsure = [...new Set(doubtful)].filter((value) => shown?.includes(value) ?? true);
  if (!unsure.length) return origin;
  return `${origin} Unsure of ${inline(unsure.join(", "))}: look at the page image (get_page with image) before use.`;
}

/** The provenance of a chain as a whole: it counts as text only if every part does. */
export function mergedProvenance(parts: Provenance[]): Required<Provenance> {
  return {
    source: parts.find(({ source }) => source !== "text")?.source ?? "text",
    doubtful: parts.flatMap(({ doubtful }) => doubtful ?? []),
  };
}
