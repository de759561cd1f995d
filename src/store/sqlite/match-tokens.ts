import type { TokenVectors } from "../../manual/passage.js";
import type { Match, PassageRef, Scope } from "../library.js";
import { Leaders } from "./leaders.js";
import { dotSigns, signProducts } from "./quantise.js";
import type { Snapshot } from "./snapshot.js";
import { readSpace, unpackTokens } from "./vector-rows.js";

export function matchTokens(snapshot: Snapshot, query: Float32Array[], passages: PassageRef[], scope: Scope): Match[] {
  const products = query.map(signProducts);
  const leaders = new Leaders(passages.length);
  for (const manual of scope.manuals) {
    const wanted = new Set(passages.filter((ref) => ref.manual === manual.id).map(({ passage }) => passage));
    if (!wanted.size || !query.length) continue;
    const build = snapshot.open(manual);
    for (const [passage, packed] of readSpace(snapshot.connection, build.key, "colbert", [...wanted])) {
      const tokens = unpackTokens(packed);
      if (tokens.signs.length) leaders.offer(build, passage, maxSim(products, tokens));
    }
  }
  return leaders.best();
}

function maxSim(queryProducts: Float32Array[], { dimensions, signs }: TokenVectors): number {
  let sum = 0;
  for (const products of queryProducts) {
    let best = Number.NEGATIVE_INFINITY;
    for (let at = 0; at < signs.length; at += dimensions / 8) best = Math.max(best, dotSigns(products, signs, at));
    sum += best;
  }
  return sum;
}
