// The strategies take their words in the order of their evidence: rules, then tags, then white space.
import { contains, containsCentre, grow } from "../geometry/box.js";
import type { Fill, PageGeometry, Rule, Word } from "../geometry/page-geometry.js";
import { without } from "../statistics.js";
import { type Grid, wordsOf } from "./grid.js";
import { lookalikeReason } from "./lookalikes.js";
import { textLines } from "./phrases.js";
import { headsUnruledBody, MAX_LABEL_PT } from "./ruled/extend.js";
import type { Lattice } from "./ruled/lattices.js";
import { pageLattices, readLattice } from "./ruled/ruled-tables.js";
import { rowRules } from "./ruled/rules.js";
import { taggedGrid } from "./tagged.js";
import { textGrid } from "./text/text-grid.js";
import { findTextGrids } from "./text/text-tables.js";
import { validate } from "./validate.js";

/** A grid that fails validation is read again by white space, and the sounder reading stays. */
function soundest(grid: Grid, rules: readonly Rule[]): Grid {
  const { problems } = validate(grid);
  if (!problems.length || wordsOf(grid).some((word) => word.angle !== 0)) return grid;
  const other = { ...textGrid(textLines(wordsOf(grid)), rules), bbox: grid.bbox };
  const complete = wordsOf(other).length === wordsOf(grid).length;
  return complete && other.cells.length > grid.cells.length && validate(other).problems.length < problems.length
    ? other
    : grid;
}

/** The words in a lattice, and those around it that are in no other. */
function wordsAbout(lattice: Lattice, lattices: Lattice[], words: Word[]): Word[] {
  const around = grow(lattice.bbox, MAX_LABEL_PT);
  const others = lattices.filter(({ bbox }) => !contains(bbox, lattice.bbox));
  return words.filter(
    ({ bbox }) =>
      containsCentre(lattice.bbox, bbox) ||
      (containsCentre(around, bbox) && !others.some((other) => containsCentre(other.bbox, bbox))),
  );
}

export function findGrids(page: PageGeometry, words: Word[], shades: readonly Fill[]): Grid[] {
  const [rules, lattices] = [rowRules(page, shades), pageLattices(page, shades, words)];
  const grids: Grid[] = [];
  let free = words;
  const keep = (grid: Grid | undefined): void => {
    if (!grid || lookalikeReason(grid, page)) return;
    grids.push(grid.method === "text" ? grid : soundest(grid, rules));
    free = without(free, wordsOf(grid));
  };
  const keepRuled = (lattice: Lattice): void => {
    const { grid, boxed = [] } = readLattice(lattice, wordsAbout(lattice, lattices, free), page);
    keep(grid);
    free = without(free, boxed);
  };

  // A ruled header over an unruled body is left to white space, and is read alone only if that finds nothing.
  const headers = lattices.filter((lattice) => headsUnruledBody(lattice, words));
  without(lattices, headers).forEach(keepRuled);
  for (const table of page.taggedTables) keep(taggedGrid(table, free));
  findTextGrids(page, free, rules, grids).forEach(keep);
  headers.forEach(keepRuled);
  return grids;
}
