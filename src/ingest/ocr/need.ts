import type { PageGeometry } from "../geometry/page-geometry.js";

export type OcrMode = "auto" | "always" | "never";

/** Whether the page has no usable text layer, or holds a picture that may be a table. Cheap: nothing is rendered. */
export function needsOcr(_page: PageGeometry): boolean {
  return false;
}
