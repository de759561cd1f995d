import type { Box } from "../../manual/box.js";
import { area, centreX, centreY, holdsCentre, width } from "../geometry/box.js";
import type { PageGeometry, Rule } from "../geometry/page-geometry.js";

/** The sides of one frame end within this of each other, rounded corners included. */
const CORNER_PT = 6;
/** A border drawn in pieces has gaps up to this. */
const RULE_GAP_PT = 2;
/** The rule over a message stands no further from its first line than this. */
const BAND_PADDING_PT = 14;

/** What may be the frame of the text at `box`, the smallest first: a border, a panel, or a band between two rules. */
export function framesAround(box: Box, page: PageGeometry): Box[] {
  const panels = [...page.fills.map(({ bbox }) => bbox), ...page.drawings].filter(
    (panel) => holdsCentre(panel, box) && width(panel) >= width(box),
  );
  const bordered = [...borders(box, page.rules), ...panels].sort((a, b) => area(a) - area(b));
  return [...bordered, ...bands(box, page.rules)];
}

function borders(box: Box, rules: Rule[]): Box[] {
  const verticals = rules.filter(({ direction }) => direction === "vertical");
  const level = verticals.filter(({ from, to }) => from <= centreY(box) && centreY(box) <= to);
  const sides = (rulesOfSide: Rule[]): Rule[] => rulesOfSide.slice(0, 3).map((rule) => extended(rule, verticals));
  const lefts = sides(level.filter(({ at }) => at <= box[0] + 1).sort((a, b) => b.at - a.at));
  const rights = sides(level.filter(({ at }) => at >= box[2] - 1).sort((a, b) => a.at - b.at));
  return lefts.flatMap((left) =>
    rights.filter((right) => endTogether(left, right)).map((right): Box => [left.at, left.from, right.at, left.to]),
  );
}

const endTogether = (a: Rule, b: Rule): boolean =>
  Math.abs(a.from - b.from) <= CORNER_PT && Math.abs(a.to - b.to) <= CORNER_PT;

/** The rule with the pieces that carry it on. */
function extended(rule: Rule, parallels: Rule[]): Rule {
  const inLine = parallels.filter(({ at }) => Math.abs(at - rule.at) <= RULE_GAP_PT).sort((a, b) => a.from - b.from);
  let { from, to } = rule;
  for (const piece of inLine) if (piece.from <= to + RULE_GAP_PT) to = Math.max(to, piece.to);
  for (const piece of inLine.reverse()) if (piece.to >= from - RULE_GAP_PT) from = Math.min(from, piece.from);
  return { ...rule, from, to };
}

function bands(box: Box, rules: Rule[]): Box[] {
  const across = rules
    .filter(({ direction, from, to }) => direction === "horizontal" && from <= centreX(box) && centreX(box) <= to)
    .sort((a, b) => a.at - b.at);
  const top = across.findLast(({ at }) => at <= box[1] + 1 && at >= box[1] - BAND_PADDING_PT);
  if (!top) return [];
  const closing = across.filter((rule) => rule.at > centreY(box) && endTogether(rule, top));
  return closing.slice(0, 2).map(({ at }): Box => [top.from - 1, top.at, top.to + 1, at]);
}
