import type { Passage } from "../../manual/passage.js";
import type { Scope } from "../library.js";
import { type Facets, isInScope } from "../scoring.js";

/** Passages share their combinations of type, models and sections, so each is kept once and tested once. */
export interface PassageMapRecord {
  facets: Facets[];
  facetsOf: number[];
  pageOf: number[];
}

export function mapPassages(passages: Passage[]): PassageMapRecord {
  const { values, places } = distinct(passages.map(({ type, models, sections }) => ({ type, models, sections })));
  return { facets: values, facetsOf: places, pageOf: passages.map(({ page }) => page) };
}

/** The different values, and the place of each item among them. */
function distinct<T>(items: T[]): { values: T[]; places: number[] } {
  const values: T[] = [];
  const placeOf = new Map<string, number>();
  const places = items.map((item) => {
    const json = JSON.stringify(item);
    if (!placeOf.has(json)) placeOf.set(json, values.push(item) - 1);
    return placeOf.get(json) as number;
  });
  return { values, places };
}

/** Where each passage of a build stands, and whether a scope takes it in. */
export class PassageMap {
  readonly facetsOf: Int32Array;
  readonly pageOf: Int32Array;
  /** The facets without their sections, which would outweigh all the rest and which few searches ask for. */
  private readonly kinds: Facets[];
  private readonly kindOf: Int32Array;

  constructor(
    record: PassageMapRecord,
    readonly readFacets: () => Facets[],
  ) {
    const { values, places } = distinct(record.facets.map(({ type, models }) => ({ type, models, sections: [] })));
    this.kinds = values;
    this.kindOf = new Int32Array(places);
    this.facetsOf = new Int32Array(record.facetsOf);
    this.pageOf = new Int32Array(record.pageOf);
  }

  get bytes(): number {
    return this.facetsOf.byteLength + this.pageOf.byteLength + this.kindOf.byteLength;
  }

  /** 1 for each combination of facets that is in scope and of this level. */
  admitted(scope: Scope, level?: "page" | "passage"): Uint8Array {
    const anySection = { ...scope, sections: undefined };
    const kinds = this.kinds.map(
      (kind) => (!level || (kind.type === "page") === (level === "page")) && isInScope(kind, anySection),
    );
    const facets = scope.sections && this.readFacets();
    const admitted = new Uint8Array(this.kindOf.length);
    for (let at = 0; at < admitted.length; at++) {
      if (kinds[this.kindOf[at] as number] && (!facets || isInScope(facets[at] as Facets, scope))) admitted[at] = 1;
    }
    return admitted;
  }
}
