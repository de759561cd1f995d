import type { Element } from "../../manual/element.js";
import type { PageGeometry } from "../geometry/page-geometry.js";

/** All that can be known of a page without its neighbours. It is plain JSON, to cross processes and to be cached. */
export interface PageDraft {
  page: number;
  width: number;
  height: number;
  elements: Element[];
}

export function draftPage(_geometry: PageGeometry): PageDraft {
  throw new Error("Not built yet.");
}
