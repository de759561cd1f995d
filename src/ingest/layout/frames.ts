// Finds the borders, shaded panels and pairs of rules that may frame a warning.
import type { Box } from "../../manual/box.js";
import { area, centreX, centreY, containsCentre, height, width } from "../geometry/box.js";
import type { PageGeometry, Rule } from "../geometry/page-geometry.js";
import { rulingOf, shadesOf } from "../tables/ruled/rules.js";

/** The sides of one frame end within this of each other, rounded corners included. */
const CORNER_PT = 6;
/** The rule above a warning stands no further from its first line than this. */
const BAND_PADDING_PT = 14;
/** A rule this close under a line of text underlines it. */
const UNDERLINE_EM = 0.5;
/** How many vertical rules are tried on each side: a border can be double, or have a cell between it and the text. */
const SIDES_TRIED = 3;
/** Text can touch its frame, and overlap it by this much. */
const TEXT_OVERLAP_PT = 1;

/**
 * Returns a function that gives the possible frames of the text in a box. `boxes` are borders and shaded panels, the
 * smallest first; `bands` have only a rule above and a rule below.
 */
export function frameFinder(page: PageGeometry): (box: Box) => { boxes: Box[]; bands: Box[] } {
  const { horizontals, verticals } = rulingOf(page.rules);
  const panels = [...shadesOf(page.fills).map(({ bbox }) => bbox), ...page.drawings];
  return (box) => {
    const under = panels.filter((panel) => containsCentre(panel, box) && width(panel) >= width(box));
    return {
      boxes: [...borders(box, verticals), ...under].sort((a, b) => area(a) - area(b)),
      bands: bands(box, horizontals),
    };
  };
}

const endTogether = (a: Rule, b: Rule): boolean =>
  Math.abs(a.from - b.from) <= CORNER_PT && Math.abs(a.to - b.to) <= CORNER_PT;

function borders(box: Box, verticals: Rule[]): Box[] {
  const level = verticals.filter(({ from, to }) => from <= centreY(box) && centreY(box) <= to);
  const lefts = level.filter(({ at }) => at <= box[0] + TEXT_OVERLAP_PT).slice(-SIDES_TRIED);
  const rights = level.filter(({ at }) => at >= box[2] - TEXT_OVERLAP_PT).slice(0, SIDES_TRIED);
  return lefts.flatMap((left) =>
    rights.filter((right) => endTogether(left, right)).map((right): Box => [left.at, left.from, right.at, left.to]),
  );
}

/** A second rule closes the band when the first only underlines the signal word. */
function bands(box: Box, horizontals: Rule[]): Box[] {
  const across = horizontals.filter(({ from, to }) => from <= centreX(box) && centreX(box) <= to);
  const top = across.findLast(({ at }) => at <= box[1] + TEXT_OVERLAP_PT && at >= box[1] - BAND_PADDING_PT);
  if (!top) return [];
  const closing = across.filter((rule) => rule.at > centreY(box) && endTogether(rule, top));
  const underlined = (closing[0]?.at ?? 0) < box[3] + UNDERLINE_EM * height(box);
  return closing
    .slice(0, underlined ? 2 : 1)
    .map(({ at }): Box => [top.from - TEXT_OVERLAP_PT, top.at, top.to + TEXT_OVERLAP_PT, at]);
}
