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

/** The tables that white space makes of these words. `rules` are horizontal, from top to bottom. */
export function findTextGrids(page: PageGeometry, words: Word[], rules: Rule[], taken: Box[]): Grid[] {
  const grids: Grid[] = [];
  const text = boundsOf(page.words.filter((word) => word.angle === 0 && !word.hidden && !word.slanted));
  for (const zone of zonesOf(textLines(words), text, rules)) {
    growRegions(zone, { pageHeight: page.height, rules, taken }, (lines) => {
      const grid = textGrid(lines, rules);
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
