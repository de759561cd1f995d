// Finds the runs of lines that may be tables, by growing each from its most table-like line.
import type { TextLine } from "../phrases.js";
import { MIN_COLUMNS } from "../tolerances.js";
import { areAligned } from "./fit.js";
import { isHeaderLike, isRowLike, opensParagraph } from "./line-kinds.js";
import { type PageContext, RegionGrower } from "./region-grower.js";

/** The next row starts within this many lines, however long the cells between. */
const NEAR_LINES = 8;

/** How many of the line's phrases line up with those of a row near it; of equals, the one with more such rows wins. */
function seedScore(line: TextLine, i: number, zone: TextLine[]): number {
  if (!isRowLike(line) || opensParagraph(line)) return 0;
  const agreements = zone
    .slice(Math.max(0, i - NEAR_LINES), i + NEAR_LINES + 1)
    .filter((other) => other !== line && other.phrases.length > 1)
    .map(
      (other) =>
        line.phrases.filter((phrase) => other.phrases.some((candidate) => areAligned(phrase, candidate))).length,
    );
  const best = Math.max(0, ...agreements);
  if (best < MIN_COLUMNS) return isHeaderLike(line) ? 1 : 0;
  // The fraction stays under 1, so it only breaks ties.
  return best + agreements.filter((count) => count === best).length / (NEAR_LINES + 1 + NEAR_LINES);
}

/** Offers each candidate to `accept`, the most promising first. A line is in one accepted table at most. */
export function growRegions(zone: TextLine[], context: PageContext, accept: (lines: TextLine[]) => boolean): void {
  const seeds = zone.map((line, i) => ({ i, score: seedScore(line, i, zone) })).filter(({ score }) => score > 0);
  const states: ("tried" | "taken" | undefined)[] = zone.map(() => undefined);
  for (const { i } of seeds.sort((a, b) => b.score - a.score)) {
    if (states[i]) continue;
    const grower = new RegionGrower(zone[i] as TextLine, context);
    const { lines } = grower;
    const limit = states.indexOf("taken", i);
    grower.grow("down", zone.slice(i + 1, limit < 0 ? undefined : limit));
    const end = i + lines.length;
    grower.grow("up", zone.slice(states.lastIndexOf("taken", i) + 1, i).reverse());
    const accepted = lines.length > 1 && accept(lines);
    states.fill(accepted ? "taken" : "tried", end - lines.length, end);
  }
}
