import type { Match } from "../library.js";
import { bestFirst } from "../scoring.js";
import type { OpenBuild } from "./snapshot.js";

/** Keeps the best of many scored passages. Most fall below `floor` and cost one comparison. */
export class Leaders {
  floor = Number.NEGATIVE_INFINITY;
  private readonly matches: Match[] = [];

  constructor(private readonly limit: number) {}

  offer(build: OpenBuild, passage: number, score: number): void {
    if (score < this.floor) return;
    this.matches.push({ manual: build.id, passage, page: build.map.pageOf[passage] as number, score });
    if (this.matches.length >= 2 * this.limit) this.floor = this.best().at(-1)?.score ?? this.floor;
  }

  best(): Match[] {
    this.matches.sort(bestFirst).splice(this.limit);
    return this.matches;
  }
}
