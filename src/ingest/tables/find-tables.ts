import type { TableContent } from "../../manual/table.js";
import { cellsCovering } from "../../manual/tables/cells.js";
import { area, holdsCentre } from "../geometry/box.js";
import type { PageGeometry, Word } from "../geometry/page-geometry.js";
import { contentOf } from "./content.js";
import { compact, wordsOf } from "./grid.js";
import { ruledBoxes } from "./ruled/boxes.js";
import { findLattices } from "./ruled/lattices.js";
import { rulingOf, shadesOf } from "./ruled/rules.js";
import { share } from "./statistics.js";

export interface FoundTable {
  content: TableContent;
  /** The page's words that the table holds, its caption and footnotes too: the same objects, each in one table. */
  words: Word[];
}

/** Every table of a page whose main text is upright, from top to bottom. */
export function findTables(page: PageGeometry): FoundTable[] {
  const free = new Set(page.words.filter((word) => !word.hidden && !word.slanted));
  const shades = shadesOf(page.fills);
  const found: FoundTable[] = [];
  for (const lattice of findLattices(rulingOf(page.rules)).sort((a, b) => area(a.bbox) - area(b.bbox))) {
    const { xs, boxes } = ruledBoxes(
      lattice,
      [...free].filter((word) => holdsCentre(lattice.bbox, word.bbox)),
    );
    const grid = compact({
      bbox: lattice.bbox,
      edges: xs,
      cells: boxes.filter((box) => box.words.length),
      method: "lines",
    });
    if (share(boxes, (box) => box.closed) < 0.8 || cellsCovering(grid.cells).filter((row) => row.length > 1).length < 2)
      continue;
    for (const word of wordsOf(grid)) free.delete(word);
    found.push({ content: contentOf(grid, shades), words: wordsOf(grid) });
  }
  return found.sort((a, b) => a.content.bbox[1] - b.content.bbox[1]);
}
