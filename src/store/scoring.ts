// The rules of matching that both stores share, so that they rank alike.
import type { DenseSpace, Passage } from "../manual/passage.js";
import type { Build, DenseQuery, Match, Scope } from "./library.js";

export type Facets = Pick<Passage, "type" | "models" | "sections">;

/** From the cheapest to the best. */
export const DENSE_SPACES: DenseSpace[] = ["dense", "small-embedding", "large-embedding"];

interface SpaceVector {
  space: DenseSpace;
  vector: Float32Array;
}

/**
 * The score comes from the best space that the query has. If it has a small OpenAI vector, that finds the candidates.
 */
export function planDenseSearch(query: DenseQuery): { prefetch: SpaceVector; score: SpaceVector } | undefined {
  const probes = DENSE_SPACES.flatMap((space) => (query[space] ? [{ space, vector: query[space] }] : []));
  const score = probes.at(-1);
  return score && { prefetch: probes.find(({ space }) => space === "small-embedding") ?? score, score };
}

/** The IDF of a term that stands on `pagesWithTerm` pages of these manuals. */
export function inverseFrequency(pagesWithTerm: number, manuals: Build[]): number {
  const pages = manuals.reduce((sum, manual) => sum + manual.page_count, 0);
  return Math.log(1 + (Math.max(pages - pagesWithTerm, 0) + 0.5) / (pagesWithTerm + 0.5));
}

export function isInScope(facets: Facets, { models, sections, type }: Scope): boolean {
  return (
    (!type || facets.type === type) &&
    (!models || !facets.models.length || facets.models.some((model) => models.includes(model))) &&
    (!sections || facets.sections.some((section) => sections.includes(section)))
  );
}

/** Best first. Equal scores go by manual and passage, so that an answer never depends on the order of storage. */
export function bestFirst(a: Match, b: Match): number {
  return b.score - a.score || (a.manual === b.manual ? a.passage - b.passage : a.manual < b.manual ? -1 : 1);
}
