import type { Hit } from "../search/search.js";

export function renderHits(_hits: Hit[]): string {
  throw new Error("Not built yet.");
}
