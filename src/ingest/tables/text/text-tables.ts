import type { Box } from "../../../manual/box.js";
import { boundsOf } from "../../geometry/box.js";
import type { PageGeometry, Rule, Word } from "../../geometry/page-geometry.js";
import type { Grid } from "../grid.js";
import { textLines } from "../phrases.js";
import { dividersAcross } from "./dividers.js";
import { isPlausible } from "./plausible.js";
import { growRegions } from "./regions.js";
import { textGrid } from "./text-grid.js";
import { zonesOf } from "./zones.js";

/** A table's outer rules stand within this distance of its text. */
const RULE_REACH_PT = 14;

/** Where the text stops far short of the right margin, the left margin tells where that is. */
function typeArea(page: PageGeometry): Box {
  const [left, top, right, bottom] = boundsOf(
    page.words.filter((word) => word.angle === 0 && !word.hidden && !word.slanted),
  );
  return [left, top, page.width - right > 2 * left ? page.width - left : right, bottom];
}

/** The tables that white space makes of these words. `rules` are horizontal, from top to bottom. */
export function findTextGrids(page: PageGeometry, words: Word[], rules: Rule[], found: Grid[]): Grid[] {
  const grids: Grid[] = [];
  const lines = textLines(words.filter((word) => word.angle === 0));
  const taken = found.map(({ bbox }) => bbox);
  if (!lines.some((line) => line.phrases.length > 1)) return grids;
  for (const zone of zonesOf(lines, typeArea(page), rules)) {
    growRegions(zone, { pageHeight: page.height, rules, taken }, (region) => {
      const grid = textGrid(region, rules);
      const own = dividersAcross(rules, grid.bbox).filter(
        ({ at }) => at > grid.bbox[1] - RULE_REACH_PT && at < grid.bbox[3] + RULE_REACH_PT,
      );
      const plausible = isPlausible(grid, page, own.length > 2 || (own.length > 1 && !!grid.headerRows));
      if (plausible) grids.push(grid);
      return plausible;
    });
  }
  return grids;
}
