// Extraction on request: the caller says where the table is, or how to read it, so nothing is judged to be no table.
import type { Box } from "../../manual/box.js";
import { bareElement, elementId } from "../../manual/element-base.js";
import type { Table } from "../../manual/table.js";
import { containsCentre, intersection, overlapArea, rounded } from "../geometry/box.js";
import type { PageGeometry } from "../geometry/page-geometry.js";
import { dominantAngle, rotateBox, rotateUpright } from "../geometry/rotation.js";
import { provenanceOf } from "../layout/draft-page.js";
import { without } from "../statistics.js";
import { type FoundTable, findTables, type GridFinder, readTables } from "./find-tables.js";
import { columnCount, type Grid, wordsOf } from "./grid.js";
import { textLines } from "./phrases.js";
import { latticeGrid, pageLattices, readLattice } from "./ruled/ruled-tables.js";
import { rowRules } from "./ruled/rules.js";
import { textGrid } from "./text/text-grid.js";
import { textCandidates } from "./text/text-tables.js";
import { MIN_COLUMNS } from "./tolerances.js";

export type Strategy = "auto" | "lines" | "text";

/** The table that was found must hold this share of a box's words, or the box as a whole is read instead. */
const MIN_BOX_SHARE = 0.7;

const hasColumns = (grid: Grid): boolean => columnCount(grid) >= MIN_COLUMNS;

const byRules =
  (box?: Box): GridFinder =>
  (page, words, shades) => {
    let free = words;
    return pageLattices(page, shades, words).flatMap((lattice) => {
      if (box && overlapArea(box, lattice.bbox) <= 0) return [];
      const bbox = box ? intersection(box, lattice.bbox) : lattice.bbox;
      const grid = box
        ? latticeGrid(
            { ...lattice, bbox },
            free.filter((word) => containsCentre(bbox, word.bbox)),
          )
        : readLattice(lattice, free, page);
      if ("reason" in grid || !hasColumns(grid)) return [];
      free = without(free, wordsOf(grid));
      return [grid];
    });
  };

const byWhiteSpace =
  (box?: Box): GridFinder =>
  (page, words, shades) => {
    const [upright, rules] = [words.filter((word) => word.angle === 0), rowRules(page, shades)];
    if (!box) return textCandidates(page, upright, rules, []).filter((candidate) => "cells" in candidate);
    const lines = textLines(upright);
    return lines.length ? [textGrid(lines, rules)].filter(hasColumns) : [];
  };

function extractUpright(page: PageGeometry, strategy: Strategy, box?: Box): FoundTable[] {
  if (strategy === "lines") return readTables(page, byRules(box));
  if (strategy === "text") return readTables(page, byWhiteSpace(box));
  const found = findTables(page);
  if (!box || found.flatMap((table) => table.words).length >= page.words.length * MIN_BOX_SHARE) return found;
  const ruled = readTables(page, byRules(box));
  const covers = ruled.flatMap((table) => table.words).length >= page.words.length * MIN_BOX_SHARE;
  const forced = covers ? ruled : readTables(page, byWhiteSpace(box));
  return forced.length ? forced : found;
}

/** The tables in a box of the page as displayed, or on all of it, from top to bottom. */
export function extractTables(displayed: PageGeometry, strategy: Strategy, box?: Box): Table[] {
  const words = displayed.words.filter((word) => !word.hidden && (!box || containsCentre(box, word.bbox)));
  if (!words.length) return [];
  const angle = dominantAngle({ words });
  const { geometry, toDisplayed } = rotateUpright({ ...displayed, words }, angle);
  const found = extractUpright(geometry, strategy, box && rotateBox(box, angle, displayed.width, displayed.height));
  return found.map(({ content, words }, i) => ({
    ...content,
    ...bareElement(elementId("table", displayed.page, i + 1), rounded(toDisplayed(content.bbox))),
    ...provenanceOf(words),
    type: "table",
  }));
}

/** Where the text of each cell stands on the page as displayed. Stored tables do not keep this. */
export function cellBoxes(displayed: PageGeometry): FoundTable["cellBoxes"] {
  const { geometry, toDisplayed } = rotateUpright(displayed, dominantAngle(displayed));
  return findTables(geometry).flatMap((table) =>
    table.cellBoxes.map((cell) => ({ ...cell, bbox: toDisplayed(cell.bbox) })),
  );
}
