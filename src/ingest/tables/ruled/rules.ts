// The rules and shaded areas of a page, joined from the pieces in which writers draw them.
import type { Box } from "../../../manual/box.js";
import { contains, grow, height, overlapX, overlapY, union, width } from "../../geometry/box.js";
import type { Fill, PageGeometry, Rule } from "../../geometry/page-geometry.js";
import { runs } from "../../statistics.js";

/** Word draws a border as separate rectangles that can miss each other by about a point; scans miss by more. */
export const RULE_GAP_PT = 2.5;
/** Pieces of one rule lie within this distance of its line. */
const RULE_DRIFT_PT = 1.2;
/** Shorter strokes are ticks, hatching and parts of symbols. */
const MIN_RULE_PT = 5;
/** No table needs more rules or shades than this, so a dense drawing is cut down to its largest. */
const MAX_RULES = 1200;
const MAX_FILLS = 1500;
/** Fills closer than this show no seam. */
const SEAM_PT = 0.3;

export interface Ruling {
  /** Each in the order of `at`. */
  horizontals: Rule[];
  verticals: Rule[];
}

const lengthOf = (rule: Rule): number => rule.to - rule.from;

export const horizontal = (at: number, from: number, to: number): Rule => ({
  direction: "horizontal",
  at,
  from,
  to,
  thickness: 0,
});

export const vertical = (at: number, from: number, to: number): Rule => ({
  direction: "vertical",
  at,
  from,
  to,
  thickness: 0,
});

export const boxOf = ({ direction, at, from, to }: Rule): Box =>
  direction === "horizontal" ? [from, at, to, at] : [at, from, at, to];

function mergeCollinear(rules: Rule[]): Rule[] {
  const merged: Rule[] = [];
  const byPlace = rules.sort((a, b) => a.at - b.at);
  for (const line of runs(byPlace, ([first], next) => next.at - (first as Rule).at > RULE_DRIFT_PT)) {
    let open: Rule | undefined;
    for (const rule of line.sort((a, b) => a.from - b.from)) {
      if (open && rule.from <= open.to + RULE_GAP_PT) {
        open.to = Math.max(open.to, rule.to);
        open.thickness = Math.max(open.thickness, rule.thickness);
      } else {
        open = { ...rule };
        merged.push(open);
      }
    }
  }
  return merged
    .filter((rule) => lengthOf(rule) >= MIN_RULE_PT)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, MAX_RULES)
    .sort((a, b) => a.at - b.at);
}

export function rulingOf(rules: readonly Rule[]): Ruling {
  return {
    horizontals: mergeCollinear(rules.filter((rule) => rule.direction === "horizontal")),
    verticals: mergeCollinear(rules.filter((rule) => rule.direction === "vertical")),
  };
}

/** Whether the fill is white, or too pale to see. */
export const isPaper = ({ color }: Fill): boolean => /^#(f[a-f]){3}$/i.test(color);

function formOneRectangle(a: Box, b: Box): boolean {
  if (overlapX(a, b) < -SEAM_PT || overlapY(a, b) < -SEAM_PT) return false;
  const level = overlapY(a, b) > Math.max(height(a), height(b)) - RULE_DRIFT_PT;
  const flush = overlapX(a, b) > Math.max(width(a), width(b)) - RULE_DRIFT_PT;
  return level || flush || contains(grow(a, RULE_DRIFT_PT), b) || contains(grow(b, RULE_DRIFT_PT), a);
}

/** The shaded areas as the eye sees them: writers paint one shade in pieces, a line of text or a cell at a time. */
export function shadesOf(fills: readonly Fill[]): Fill[] {
  const shades: Fill[] = [];
  for (const fill of fills.filter((fill) => !isPaper(fill)).slice(0, MAX_FILLS)) {
    let { bbox } = fill;
    const joins = (shade: Fill): boolean => shade.color === fill.color && formOneRectangle(shade.bbox, bbox);
    for (let i = shades.findLastIndex(joins); i >= 0; i = shades.findLastIndex(joins)) {
      bbox = union([bbox, ...shades.splice(i, 1).map((shade) => shade.bbox)]);
    }
    shades.push({ bbox, color: fill.color });
  }
  return shades;
}

export function outlineOf([left, top, right, bottom]: Box): Rule[] {
  return [
    horizontal(top, left, right),
    horizontal(bottom, left, right),
    vertical(left, top, bottom),
    vertical(right, top, bottom),
  ];
}

/** What may part the rows of a table that has no vertical rules. */
export function rowRules(page: PageGeometry, shades: readonly Fill[]): Rule[] {
  const rules = [...page.rules, ...shades.flatMap(({ bbox }) => outlineOf(bbox))];
  return rulingOf(rules.filter((rule) => rule.direction === "horizontal")).horizontals;
}
