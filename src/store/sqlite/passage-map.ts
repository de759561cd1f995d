import type { Passage } from "../../manual/passage.js";
import type { Scope } from "../library.js";
import { type Facets, isInScope } from "../scoring.js";

/**
 * Many passages share their facets (type, machine models and sections), so each combination is stored and tested once.
 */
export interface PassageMapRecord {
  facets: Facets[];
  facetsOf: number[];
  pageOf: number[];
}

export function mapPassages(passages: Passage[]): PassageMapRecord {
  const { values, indexes } = distinct(passages.map(({ type, models, sections }) => ({ type, models, sections })));
  return { facets: values, facetsOf: indexes, pageOf: passages.map(({ page }) => page) };
}

/** The distinct values, and each item's index among them. */
function distinct<T>(items: T[]): { values: T[]; indexes: number[] } {
  const values: T[] = [];
  const indexOf = new Map<string, number>();
  const indexes = items.map((item) => {
    const json = JSON.stringify(item);
    if (!indexOf.has(json)) indexOf.set(json, values.push(item) - 1);
    return indexOf.get(json) as number;
  });
  return { values, indexes };
}

/** The page and the facets of each passage of a build, for filtering by scope. */
export class PassageMap {
  readonly facetsOf: Int32Array;
  readonly pageOf: Int32Array;
  /** The facets without their sections, which take most of the memory and which few searches filter on. */
  private readonly kinds: Facets[];
  private readonly kindOf: Int32Array;

  constructor(
    record: PassageMapRecord,
    readonly readFacets: () => Facets[],
  ) {
    const { values, indexes } = distinct(record.facets.map(({ type, models }) => ({ type, models, sections: [] })));
    this.kinds = values;
    this.kindOf = new Int32Array(indexes);
    this.facetsOf = new Int32Array(record.facetsOf);
    this.pageOf = new Int32Array(record.pageOf);
  }

  get bytes(): number {
    return this.facetsOf.byteLength + this.pageOf.byteLength + this.kindOf.byteLength;
  }

  /** 1 for each combination of facets that is in scope and of this level. */
  inScope(scope: Scope, level?: "page" | "passage"): Uint8Array {
    const anySection = { ...scope, sections: undefined };
    const kinds = this.kinds.map(
      (kind) => (!level || (kind.type === "page") === (level === "page")) && isInScope(kind, anySection),
    );
    const facets = scope.sections && this.readFacets();
    const inScope = new Uint8Array(this.kindOf.length);
    for (let at = 0; at < inScope.length; at++) {
      if (kinds[this.kindOf[at] as number] && (!facets || isInScope(facets[at] as Facets, scope))) inScope[at] = 1;
    }
    return inScope;
  }
}
