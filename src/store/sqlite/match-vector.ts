// Nearest-neighbour search in three passes, from a cheap approximate score to the most exact one: Hamming distance
// between sign bits, the query's dot product with the sign bits, and its dot product with the int8 vector. Only the
// last pass reads the disk.
import type { DenseSpace } from "../../manual/passage.js";
import type { DenseQuery, Match, Scope } from "../library.js";
import { planDenseSearch } from "../scoring.js";
import { dotPacked, dotSigns, hammingDistance, signProducts, signWords, wordCount } from "./quantise.js";
import type { OpenBuild, Signs, Snapshot } from "./snapshot.js";
import { TopMatches } from "./top-matches.js";
import { readSpace } from "./vector-rows.js";

/** How many candidates the first and the second pass keep, for each result that is asked for. */
const HAMMING_OVERSAMPLING = 20;
const SIGN_OVERSAMPLING = 3;
/**
 * The passes keep candidates for at least this many results. With fewer, they would drop passages that narrowly miss.
 */
const MIN_RESULTS = 50;
/** A distance greater than any real one. */
const OUT_OF_SCOPE = 0xffff;

interface Scan {
  build: OpenBuild;
  signs: Signs;
  distances: Uint16Array;
}

export function matchVector(snapshot: Snapshot, query: DenseQuery, scope: Scope, limit: number): Match[] {
  const plan = planDenseSearch(query);
  if (!plan) return [];
  const builds = scope.manuals.map((manual) => snapshot.open(manual));
  const results = Math.max(limit, MIN_RESULTS);
  const { space, vector } = plan.prefetch;
  const querySigns = signWords(vector);
  const counts = new Int32Array(querySigns.length * 32 + 1);
  const scans = builds.map((build) => {
    const signs = snapshot.signs(build.key, space);
    return { build, signs, distances: hammingDistances(querySigns, signs, build, scope, counts) };
  });
  const candidates = bestBySigns(
    vector,
    scans,
    distanceOfRank(counts, results * HAMMING_OVERSAMPLING),
    results * SIGN_OVERSAMPLING,
  );
  return bestByBytes(snapshot, plan.score, builds, candidates, limit);
}

/** Also adds to `counts` the number of passages at each distance. */
function hammingDistances(
  query: Int32Array,
  signs: Signs,
  { map }: OpenBuild,
  scope: Scope,
  counts: Int32Array,
): Uint16Array {
  const { passages, words } = signs;
  const { facetsOf } = map;
  const inScope = map.inScope(scope);
  const width = query.length;
  const distances = new Uint16Array(passages.length).fill(OUT_OF_SCOPE);
  for (let row = 0; row < passages.length; row++) {
    if (!inScope[facetsOf[passages[row] as number] as number]) continue;
    const distance = hammingDistance(query, words, row * width);
    distances[row] = distance;
    counts[distance] = (counts[distance] as number) + 1;
  }
  return distances;
}

/** The smallest Hamming distance within which `rank` passages lie. */
function distanceOfRank(counts: Int32Array, rank: number): number {
  let passed = 0;
  const distance = counts.findIndex((count) => {
    passed += count;
    return passed >= rank;
  });
  return distance < 0 ? counts.length : distance;
}

function bestBySigns(query: Float32Array, scans: Scan[], maxDistance: number, limit: number): Match[] {
  const products = signProducts(query);
  const width = wordCount(query.length);
  const topMatches = new TopMatches(limit);
  for (const { build, signs, distances } of scans) {
    for (let row = 0; row < distances.length; row++) {
      if ((distances[row] as number) > maxDistance) continue;
      topMatches.offer(build, signs.passages[row] as number, dotSigns(products, signs.words, row * width));
    }
  }
  return topMatches.best();
}

function bestByBytes(
  { connection }: Snapshot,
  { space, vector }: { space: DenseSpace; vector: Float32Array },
  builds: OpenBuild[],
  candidates: Match[],
  limit: number,
): Match[] {
  const topMatches = new TopMatches(limit);
  for (const build of builds) {
    const passages = candidates.filter(({ manual }) => manual === build.id).map(({ passage }) => passage);
    if (!passages.length) continue;
    for (const [packed, passage] of readSpace(connection, build.key, space, passages)) {
      topMatches.offer(build, passage, dotPacked(vector, packed));
    }
  }
  return topMatches.best();
}
