import type { Schemas } from "@qdrant/js-client-rest";
import { LRUCache } from "lru-cache";
import type { DenseQuery, Match, PassageRef, Scope } from "../library.js";
import { bestFirst, planDenseSearch } from "../scoring.js";
import { type Collection, type Filter, type Found, where } from "./collection.js";
import { buildId, denseVector, type PassagePayload, pointId, type SparseVector, sparseVector } from "./points.js";
import { encodeQuery } from "./token-bytes.js";

type Hit = Found<Pick<PassagePayload, "manual" | "passage" | "page">>;

const HIT_FIELDS = ["manual", "passage", "page"];
/**
 * Term matches fetched for each one wanted. Qdrant's ranking is approximate, since its IDF varies by shard and over
 * time.
 */
const TERM_OVERSAMPLING = 1.5;
/** How many candidates a coarse vector, quantised or small, hands to a finer one for each result. */
const VECTOR_OVERSAMPLING = 3;
const IDF_TTL_MS = 60_000;

/** The three kinds of matching, as requests to the Query API. */
export class Matcher {
  private readonly collectionIdf = new LRUCache<number, number>({ max: 10_000, ttl: IDF_TTL_MS });

  constructor(private readonly passages: Collection) {}

  /**
   * `weights` already hold the IDF of the manuals in scope. Qdrant multiplies by its own, over every passage of the
   * collection, which would let one manual's words sway the ranking in another. So the query is divided by it first.
   */
  async terms(
    weights: Record<string, number>,
    level: "page" | "passage",
    scope: Scope,
    limit: number,
  ): Promise<Match[]> {
    const wanted = sparseVector(weights);
    const weightOf = new Map(wanted.indices.map((index, at) => [index, wanted.values[at] as number]));
    const idf = await this.measureIdf(wanted.indices);
    if (!idf.size) return [];
    const query = {
      indices: [...idf.keys()],
      values: [...idf].map(([index, value]) => (weightOf.get(index) ?? 0) / value),
    };
    const wholePages = where({ type: "page" }).must;
    const filter = {
      must: [filterOf(scope)],
      ...(level === "page" ? { should: wholePages } : { must_not: wholePages }),
    };
    const hits = await this.find({
      query,
      using: "sparse",
      filter,
      with_vector: ["sparse"],
      limit: Math.ceil(limit * TERM_OVERSAMPLING),
    });
    return ranked(hits, (hit) => dot(hit, weightOf)).slice(0, limit);
  }

  async vector(query: DenseQuery, scope: Scope, limit: number): Promise<Match[]> {
    const plan = planDenseSearch(query);
    if (!plan) return [];
    const params = { quantization: { rescore: true, oversampling: VECTOR_OVERSAMPLING } };
    const [coarse, fine] = [plan.prefetch, plan.score].map(({ space, vector }) => ({
      query: denseVector(vector),
      using: space,
      params,
    }));
    const filter = filterOf(scope);
    const prefetch =
      plan.prefetch === plan.score ? undefined : { ...coarse, filter, limit: limit * VECTOR_OVERSAMPLING };
    return ranked(await this.find({ ...fine, prefetch, filter, limit }), (hit) => hit.score);
  }

  async tokens(query: Float32Array[], passages: PassageRef[], scope: Scope): Promise<Match[]> {
    const manuals = new Map(scope.manuals.map((manual) => [manual.id, manual]));
    const ids = passages.flatMap((ref) => {
      const manual = manuals.get(ref.manual);
      return manual ? [pointId(buildId(manual), ref.passage)] : [];
    });
    if (!ids.length || !query.length) return [];
    const { vectors, decode } = encodeQuery(query);
    const hits = await this.find({
      query: vectors,
      using: "colbert",
      filter: { must: [{ has_id: ids }] },
      limit: ids.length,
    });
    return ranked(hits, (hit) => decode(hit.score));
  }

  /**
   * Qdrant does not expose a term's IDF, but it equals a hit's score for that term alone, divided by the stored weight.
   */
  private async measureIdf(indices: number[]): Promise<Map<number, number>> {
    const unknown = indices.filter((index) => !this.collectionIdf.has(index));
    const idf = new Map(indices.map((index) => [index, this.collectionIdf.get(index) ?? 0]));
    const probes = await this.passages.query(
      unknown.map((index) => ({
        query: { indices: [index], values: [1] },
        using: "sparse",
        with_vector: ["sparse"],
        limit: 1,
      })),
    );
    unknown.forEach((index, at) => {
      const hit = probes[at]?.[0];
      if (!hit) return;
      idf.set(index, hit.score / dot(hit, new Map([[index, 1]])));
      this.collectionIdf.set(index, idf.get(index));
    });
    return new Map([...idf].filter(([, value]) => value > 0));
  }

  private async find(search: Schemas["QueryRequest"]): Promise<Hit[]> {
    if (!search.limit) return [];
    const [hits = []] = await this.passages.query<Hit["payload"]>([{ ...search, with_payload: HIT_FIELDS }]);
    return hits;
  }
}

function filterOf({ manuals, models, sections, type }: Scope): Filter {
  return {
    ...where({ build: manuals.map(buildId), ...(sections && { sections }), ...(type && { type }) }),
    should: models && [{ is_empty: { key: "models" } }, ...where({ models }).must],
  };
}

function dot({ vector }: Found<unknown>, weights: Map<number, number>): number {
  const { indices, values } = vector.sparse as SparseVector;
  return indices.reduce((sum, index, at) => sum + (weights.get(index) ?? 0) * (values[at] as number), 0);
}

function ranked(hits: Hit[], scoreOf: (hit: Hit) => number): Match[] {
  return hits.map((hit) => ({ ...hit.payload, score: scoreOf(hit) })).sort(bestFirst);
}
