// A term's postings in one build are one blob of pairs: a passage (int32) and its weight (float32).
import type { Passage } from "../../manual/passage.js";
import type { Match, Scope } from "../library.js";
import { inverseFrequency } from "../scoring.js";
import { type Blob, bytesOf, floatsOf, wordsOf } from "./blobs.js";
import type { OpenBuild, Snapshot } from "./snapshot.js";
import { TopMatches } from "./top-matches.js";

type PostingsRow = [entries: Uint8Array, build: number, term: number, pages: number];

interface Postings {
  /** The term's index in the query. */
  term: number;
  entries: Int32Array;
  pages: number;
}

export function packPostings(passages: Pick<Passage, "id" | "terms">[]): Map<string, Uint8Array> {
  const lists = new Map<string, number[]>();
  for (const { id, terms } of passages) {
    for (const term of Object.keys(terms)) {
      const list = lists.get(term);
      if (list) list.push(id, terms[term] as number);
      else lists.set(term, [id, terms[term] as number]);
    }
  }
  return new Map([...lists].map(([term, list]) => [term, packEntries(list)]));
}

function packEntries(list: number[]): Uint8Array {
  const entries = new Int32Array(list);
  const weights = floatsOf(entries);
  for (let at = 1; at < list.length; at += 2) weights[at] = list[at] as number;
  return bytesOf(entries);
}

export function unpackEntries(blob: Blob): [passage: number, weight: number][] {
  const entries = wordsOf(blob);
  const weights = floatsOf(entries);
  return Array.from({ length: entries.length / 2 }, (_, at) => [
    entries[2 * at] as number,
    weights[2 * at + 1] as number,
  ]);
}

export function matchTerms(
  snapshot: Snapshot,
  query: Record<string, number>,
  level: "page" | "passage",
  scope: Scope,
  limit: number,
): Match[] {
  const builds = scope.manuals.map((manual) => snapshot.open(manual));
  const terms = Object.keys(query);
  const withBm42Weights = builds.filter(({ key }) => snapshot.signs(key, "terms").passages.length);
  const stored = readPostings(snapshot, "postings", builds, terms);
  const bm42 = readPostings(snapshot, "model_postings", withBm42Weights, terms);
  const pagesWithTerm = terms.map(() => 0);
  for (const { term, pages } of [...stored.values()].flat()) pagesWithTerm[term] = (pagesWithTerm[term] ?? 0) + pages;
  const weights = Object.values(query).map(
    (weight, at) => weight * inverseFrequency(pagesWithTerm[at] ?? 0, scope.manuals),
  );

  const topMatches = new TopMatches(limit);
  const scratch = new Float32Array(builds.reduce((most, { map }) => Math.max(most, map.pageOf.length), 0));
  for (const build of builds) {
    const scores = scratch.subarray(0, build.map.pageOf.length).fill(0);
    addScores(scores, stored.get(build.key), weights);
    // Term weights from the embedding model (BM42) replace those that a passage was stored with.
    for (const passage of snapshot.signs(build.key, "terms").passages) scores[passage] = 0;
    addScores(scores, bm42.get(build.key), weights);
    offerScores(topMatches, build, scores, build.map.inScope(scope, level));
  }
  return topMatches.best();
}

function readPostings(
  snapshot: Snapshot,
  table: "postings" | "model_postings",
  builds: OpenBuild[],
  terms: string[],
): Map<number, Postings[]> {
  const wanted = [builds.map(({ key }) => key), terms].map((list) => JSON.stringify(list));
  const read = (): PostingsRow[] =>
    snapshot.connection.blobs<[number, number, number]>(
      "entries",
      `build, wanted.key, ${table === "postings" ? "pages" : 0}`,
      `json_each(?) AS builds CROSS JOIN json_each(?) AS wanted
       CROSS JOIN ${table} ON build = builds.value AND term = wanted.value`,
      ...wanted,
    );
  // A search asks for the same terms twice, for pages and for passages. Stored postings never change.
  const rows = table === "postings" ? snapshot.memoizeLast(wanted.join(), read) : read();
  const postings = new Map(builds.map(({ key }) => [key, [] as Postings[]]));
  for (const [entries, key, term, pages] of rows) postings.get(key)?.push({ term, entries: wordsOf(entries), pages });
  return postings;
}

function addScores(scores: Float32Array, postings: Postings[] = [], termWeights: number[]): void {
  for (const { term, entries } of postings) {
    const weights = floatsOf(entries);
    const termWeight = termWeights[term] as number;
    for (let at = 0; at < entries.length; at += 2) {
      const passage = entries[at] as number;
      scores[passage] = (scores[passage] as number) + termWeight * (weights[at + 1] as number);
    }
  }
}

function offerScores(topMatches: TopMatches, build: OpenBuild, scores: Float32Array, inScope: Uint8Array): void {
  const { facetsOf } = build.map;
  for (let passage = 0; passage < scores.length; passage++) {
    const score = scores[passage] as number;
    if (score > 0 && score >= topMatches.threshold && inScope[facetsOf[passage] as number])
      topMatches.offer(build, passage, score);
  }
}
