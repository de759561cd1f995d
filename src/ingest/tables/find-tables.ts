// The entry point of table finding: from the geometry of a page to its tables, with their captions and notes.
import type { Box } from "../../manual/box.js";
import type { TableContent } from "../../manual/table.js";
import { boundsOf } from "../geometry/box.js";
import type { Fill, PageGeometry, Word } from "../geometry/page-geometry.js";
import { rotateUpright } from "../geometry/rotation.js";
import { without } from "../statistics.js";
import { contentOf } from "./content.js";
import type { TableObserver } from "./decisions.js";
import { type Grid, wordsOf } from "./grid.js";
import { cutAtLeaders } from "./leaders.js";
import { joinTitle, splitAtHeaders, stackHalves } from "./meaning/blocks.js";
import { takeCaption } from "./meaning/captions.js";
import { takeNotes } from "./meaning/footnotes.js";
import { countHeaderRows } from "./meaning/headers.js";
import { spanKeys } from "./meaning/keys.js";
import { shadesOf } from "./ruled/rules.js";
import { findGrids } from "./strategies.js";

export interface FoundTable {
  content: TableContent;
  /** The page's words that the table holds, its caption and footnotes too: the same objects, each in one table. */
  words: Word[];
  /** The box of each cell's text, for drawing. */
  cellBoxes: { bbox: Box; header: boolean }[];
}

export type GridFinder = (page: PageGeometry, words: Word[], shades: readonly Fill[], report?: TableObserver) => Grid[];

/** Fewer words than this at an angle are labels and headings, not a table on its side. */
const MIN_TURNED_WORDS = 12;

/** Settles the header, and with it which cells belong to which table and row. */
function applyHeader(found: Grid, shades: readonly Fill[]): Grid[] {
  const grid = joinTitle(found);
  return splitAtHeaders({ ...grid, headerRows: countHeaderRows(grid, shades) })
    .map(stackHalves)
    .map(spanKeys);
}

/** Reads the grids that `finder` makes of the visible words, each with its caption and notes. */
export function readTables(page: PageGeometry, finder: GridFinder, report?: TableObserver): FoundTable[] {
  const uncut = new Map<Word, Word>();
  const visible: Word[] = [];
  for (const word of page.words.filter(({ hidden, slanted }) => !hidden && !slanted)) {
    const pieces = cutAtLeaders(word);
    visible.push(...pieces);
    if (pieces.length > 1) for (const piece of pieces) uncut.set(piece, word);
  }
  const shades = shadesOf(page.fills);
  const grids = finder(page, visible, shades, report)
    .flatMap((grid) => applyHeader(grid, shades))
    .sort((a, b) => a.bbox[1] - b.bbox[1]);
  let free = without(visible, grids.flatMap(wordsOf));
  return grids.map((found) => {
    const { grid: captioned, caption } = takeCaption(
      found,
      free,
      grids.map(({ bbox }) => bbox),
    );
    const { grid, notes } = takeNotes(captioned, caption, without(free, caption));
    const around = [...caption, ...notes.flatMap((note) => note.words)];
    free = without(free, around);
    return {
      content: contentOf(grid, caption, notes, shades),
      words: [...new Set([...wordsOf(grid), ...around].map((piece) => uncut.get(piece) ?? piece))],
      cellBoxes: grid.cells.map((cell) => ({ bbox: boundsOf(cell.words), header: cell.row < (grid.headerRows ?? 0) })),
    };
  });
}

/** The tables that lie on their side, among the words that no other table has. */
function findTurned(page: PageGeometry, angle: 90 | 270, found: FoundTable[], report?: TableObserver): FoundTable[] {
  const turned = page.words.filter((word) => word.angle === angle);
  const words =
    turned.length < MIN_TURNED_WORDS
      ? []
      : without(
          turned,
          found.flatMap((table) => table.words),
        );
  if (words.length < MIN_TURNED_WORDS) return [];
  const { geometry, toDisplayed } = rotateUpright({ ...page, words }, angle);
  const originals = new Map(geometry.words.map((word, i) => [word, words[i] as Word]));
  const reportTurned: TableObserver | undefined =
    report && ((decision) => report({ ...decision, bbox: toDisplayed(decision.bbox) }));
  return readTables(geometry, findGrids, reportTurned).map((table) => ({
    content: { ...table.content, bbox: toDisplayed(table.content.bbox) },
    cellBoxes: table.cellBoxes.map((cell) => ({ ...cell, bbox: toDisplayed(cell.bbox) })),
    words: table.words.map((word) => originals.get(word) as Word),
  }));
}

/** Every table of a page whose main text is upright, from top to bottom. `report` hears of every candidate. */
export function findTables(page: PageGeometry, report?: TableObserver): FoundTable[] {
  const found = readTables(page, findGrids, report);
  for (const angle of [90, 270] as const) found.push(...findTurned(page, angle, found, report));
  return found.sort((a, b) => a.content.bbox[1] - b.content.bbox[1]);
}
