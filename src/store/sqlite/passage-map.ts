import type { Passage } from "../../manual/passage.js";
import type { Scope } from "../library.js";
import { type Facets, isInScope } from "../scoring.js";

/** Passages share few combinations of type, models and sections, so each is kept once and tested once. */
export interface PassageMapRecord {
  facets: Facets[];
  facetsOf: number[];
  pageOf: number[];
}

export function mapPassages(passages: Passage[]): PassageMapRecord {
  const places = new Map<string, number>();
  const facetsOf = passages.map(({ type, models, sections }) => {
    const json = JSON.stringify({ type, models, sections });
    if (!places.has(json)) places.set(json, places.size);
    return places.get(json) as number;
  });
  const facets = [...places.keys()].map((json) => JSON.parse(json));
  return { facets, facetsOf, pageOf: passages.map(({ page }) => page) };
}

/** An object and its share of the lists of models and sections, roughly. */
const FACETS_BYTES = 200;

/** Where each passage of a build stands, and whether a scope takes it in. */
export class PassageMap {
  readonly facets: Facets[];
  readonly facetsOf: Int32Array;
  readonly pageOf: Int32Array;
  private readonly unfiltered = new Map<string | undefined, Uint8Array>();

  constructor(record: PassageMapRecord) {
    const lists = new Map<string, string[]>();
    const shared = (list: string[]): string[] => {
      const json = JSON.stringify(list);
      if (!lists.has(json)) lists.set(json, list);
      return lists.get(json) as string[];
    };
    this.facets = record.facets.map(({ type, models, sections }) => ({
      type,
      models: shared(models),
      sections: shared(sections),
    }));
    this.facetsOf = Int32Array.from(record.facetsOf);
    this.pageOf = Int32Array.from(record.pageOf);
  }

  get bytes(): number {
    return this.facets.length * FACETS_BYTES + this.facetsOf.byteLength + this.pageOf.byteLength;
  }

  /** 1 for each entry of `facets` that is in scope and of this level. */
  admitted(scope: Scope, level?: "page" | "passage"): Uint8Array {
    const isFiltered = scope.models || scope.sections || scope.type;
    const known = isFiltered ? undefined : this.unfiltered.get(level);
    if (known) return known;
    const admitted = new Uint8Array(this.facets.length);
    this.facets.forEach((facets, place) => {
      const isOfLevel = !level || (facets.type === "page") === (level === "page");
      if (isOfLevel && isInScope(facets, scope)) admitted[place] = 1;
    });
    if (!isFiltered) this.unfiltered.set(level, admitted);
    return admitted;
  }
}
