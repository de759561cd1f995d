// The horizontal rules that run across a table, and so may part its rows.
import type { Box } from "../../../manual/box.js";
import { width } from "../../geometry/box.js";
import type { Rule } from "../../geometry/page-geometry.js";
import { runs } from "../../statistics.js";

/** A rule under a spanning heading or a sum covers less than this share of the table's width; one between rows, more. */
const MIN_DIVIDER_SHARE = 0.6;
/** The two lines of a double rule, or a rule and the edge of a shade. */
const SAME_LEVEL_PT = 2.5;

/** What is drawn across a table at one height, be it in one piece or a piece for each column. */
export interface Divider {
  at: number;
  from: number;
  to: number;
}

/** `rules` are horizontal, from top to bottom. */
export function dividersAcross(rules: readonly Rule[], table: Box): Divider[] {
  const cover = (rule: Rule): number => Math.min(rule.to, table[2]) - Math.max(rule.from, table[0]);
  return runs(
    rules.filter((rule) => cover(rule) > 0),
    (_, next, last) => next.at - last.at > SAME_LEVEL_PT,
  )
    .filter((level) => level.reduce((sum, rule) => sum + cover(rule), 0) > MIN_DIVIDER_SHARE * width(table))
    .map((level) => ({
      at: (level[0] as Rule).at,
      from: Math.min(...level.map((rule) => rule.from)),
      to: Math.max(...level.map((rule) => rule.to)),
    }));
}

/** The divider that runs between two lines of text. */
export const dividerBetween = (dividers: readonly Divider[], a: { bbox: Box }, b: { bbox: Box }): Divider | undefined =>
  dividers.find(({ at }) => (at - (a.bbox[1] + a.bbox[3]) / 2) * (at - (b.bbox[1] + b.bbox[3]) / 2) < 0);
