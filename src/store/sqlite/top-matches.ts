import type { Match } from "../library.js";
import { bestFirst } from "../scoring.js";
import type { OpenBuild } from "./snapshot.js";

/** Top-k selection over scored passages. Most score below `threshold`, and cost one comparison. */
export class TopMatches {
  threshold = Number.NEGATIVE_INFINITY;
  private readonly matches: Match[] = [];

  constructor(private readonly limit: number) {}

  offer(build: OpenBuild, passage: number, score: number): void {
    if (score < this.threshold) return;
    this.matches.push({ manual: build.id, passage, page: build.map.pageOf[passage] as number, score });
    if (this.matches.length >= 2 * this.limit) this.threshold = this.best().at(-1)?.score ?? this.threshold;
  }

  best(): Match[] {
    this.matches.sort(bestFirst).splice(this.limit);
    return this.matches;
  }
}
