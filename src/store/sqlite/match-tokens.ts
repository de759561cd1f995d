// Late-interaction (ColBERT) scoring of a few passages, on the sign bits of their token vectors.
import type { TokenVectors } from "../../manual/passage.js";
import type { Match, PassageRef, Scope } from "../library.js";
import { wordsOf } from "./blobs.js";
import { dotSigns, signProducts, wordCount } from "./quantise.js";
import type { Snapshot } from "./snapshot.js";
import { TopMatches } from "./top-matches.js";
import { readSpace, unpackTokens } from "./vector-rows.js";

export function matchTokens(snapshot: Snapshot, query: Float32Array[], passages: PassageRef[], scope: Scope): Match[] {
  const products = query.map(signProducts);
  const topMatches = new TopMatches(passages.length);
  for (const manual of scope.manuals) {
    const wanted = new Set(passages.filter((ref) => ref.manual === manual.id).map(({ passage }) => passage));
    if (!wanted.size || !query.length) continue;
    const build = snapshot.open(manual);
    for (const [packed, passage] of readSpace(snapshot.connection, build.key, "colbert", [...wanted])) {
      const tokens = unpackTokens(packed);
      if (tokens.signs.length) topMatches.offer(build, passage, maxSim(products, tokens));
    }
  }
  return topMatches.best();
}

function maxSim(queryProducts: Float32Array[], tokens: TokenVectors): number {
  const width = wordCount(tokens.dimensions);
  const words = tokenWords(tokens);
  let sum = 0;
  for (const products of queryProducts) {
    let best = Number.NEGATIVE_INFINITY;
    for (let at = 0; at < words.length; at += width) {
      const product = dotSigns(products, words, at);
      if (product > best) best = product;
    }
    sum += best;
  }
  return sum;
}

/** Each token's signs, padded to whole words. */
function tokenWords({ dimensions, signs }: TokenVectors): Int32Array {
  const [size, paddedSize] = [dimensions / 8, wordCount(dimensions) * 4];
  if (size === paddedSize) return wordsOf(signs);
  const padded = new Uint8Array((signs.length / size) * paddedSize);
  for (let at = 0; at < signs.length; at += size) padded.set(signs.subarray(at, at + size), (at / size) * paddedSize);
  return wordsOf(padded);
}
