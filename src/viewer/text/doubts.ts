import type { Element } from "../../manual/element.js";

/** Why an element's text may differ from the print, in words for a person. */
export function doubtsOf(element: Element): string[] {
  return [
    ...(element.source === "model" ? ["Written by a language model."] : []),
    ...(element.doubtful?.length ? [`OCR was unsure of ${[...new Set(element.doubtful)].join(", ")}.`] : []),
    ...(element.type === "table" ? element.problems : []),
  ];
}
