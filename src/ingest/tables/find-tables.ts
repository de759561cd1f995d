import type { Box } from "../../manual/box.js";
import type { TableContent } from "../../manual/table.js";

import { boundsOf, contains, grow, holdsCentre } from "../geometry/box.js";
import type { Fill, PageGeometry, Rule, Word } from "../geometry/page-geometry.js";
import { turnUpright } from "../geometry/turn.js";
import { contentOf } from "./content.js";
import { type Grid, wordsOf } from "./grid.js";
import { cutAtLeaders } from "./leaders.js";
import { isLookalike } from "./lookalikes.js";
import { joinTitle, splitAtHeaders, stackHalves } from "./meaning/blocks.js";
import { takeCaption } from "./meaning/captions.js";
import { takeNotes } from "./meaning/footnotes.js";
import { countHeaderRows } from "./meaning/headers.js";
import { spanKeys } from "./meaning/keys.js";
import { textLines } from "./phrases.js";
import { headsUnruledBody } from "./ruled/extend.js";
import type { Lattice } from "./ruled/lattices.js";
import { pageLattices, readLattice } from "./ruled/ruled-tables.js";
import { rowRules, shadesOf } from "./ruled/rules.js";
import { taggedGrid } from "./tagged.js";

import { textGrid } from "./text/text-grid.js";
import { findTextGrids } from "./text/text-tables.js";
import { validate } from "./validate.js";

export interface FoundTable {
  content: TableContent;
  /** The page's words that the table holds, its caption and footnotes too: the same objects, each in one table. */
  words: Word[];
  /** The box of each cell's text, for drawing. */
  cellBoxes: { bbox: Box; header: boolean }[];
}

export type GridFinder = (page: PageGeometry, words: Word[], shades: readonly Fill[]) => Grid[];

/** How far outside its rules a table may have labels and headings. */
const REACH_PT = 170;
/** Fewer words than this at an angle are labels and headings, not a table on its side. */
const MIN_TURNED_WORDS = 12;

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

/** Strategies take their words in the order of their evidence: rules, then tags, then white space. */
function findGrids(page: PageGeometry, words: Word[], shades: readonly Fill[]): Grid[] {
  const free = new Set(words);
  const rules = rowRules(page, shades);
  const grids: Grid[] = [];
  const keep = (grid: Grid | undefined): void => {
    if (!grid || isLookalike(grid, page)) return;
    grids.push(grid.method === "text" ? grid : soundest(grid, rules));
    for (const word of wordsOf(grid)) free.delete(word);
  };
  const lattices = pageLattices(page, shades, words);

  const keepRuled = (lattice: Lattice): void => {
    const others = lattices.filter(({ bbox }) => !contains(bbox, lattice.bbox));
    const isOwn = (word: Word): boolean =>
      holdsCentre(lattice.bbox, word.bbox) || !others.some(({ bbox }) => holdsCentre(bbox, word.bbox));
    const around = grow(lattice.bbox, REACH_PT);
    const { grid, boxed = [] } = readLattice(
      lattice,
      words.filter((word) => holdsCentre(around, word.bbox) && free.has(word) && isOwn(word)),
      page,
    );
    keep(grid);
    for (const word of boxed) free.delete(word);
  };
  const headers = lattices.filter((lattice) => headsUnruledBody(lattice, words));
  lattices.filter((lattice) => !headers.includes(lattice)).forEach(keepRuled);
  for (const table of page.taggedTables) keep(taggedGrid(table, [...free]));

  const upright = [...free].filter((word) => word.angle === 0);
  for (const grid of findTextGrids(
    page,
    upright,
    rules,
    grids.map(({ bbox }) => bbox),
  ))
    keep(grid);
  headers.forEach(keepRuled);
  return grids;
}

/** Settles the header, and with it which cells belong to which table and row. */
function arranged(found: Grid, shades: readonly Fill[]): Grid[] {
  const grid = joinTitle(found);
  return splitAtHeaders({ ...grid, headerRows: countHeaderRows(grid, shades) })
    .map(stackHalves)
    .map(spanKeys);
}

/** Reads the grids that `finder` makes of the visible words, each with its caption and notes. */
export function readTables(page: PageGeometry, finder: GridFinder): FoundTable[] {
  const wholes = new Map<Word, Word>();
  const free = new Set<Word>();
  for (const word of page.words.filter(({ hidden, slanted }) => !hidden && !slanted)) {
    for (const piece of cutAtLeaders(word)) {
      free.add(piece);
      if (piece !== word) wholes.set(piece, word);
    }
  }
  const shades = shadesOf(page.fills);
  const grids = finder(page, [...free], shades)
    .flatMap((grid) => arranged(grid, shades))
    .sort((a, b) => a.bbox[1] - b.bbox[1]);
  for (const word of grids.flatMap(wordsOf)) free.delete(word);
  return grids.map((found) => {
    const { grid: captioned, caption } = takeCaption(
      found,
      [...free],
      grids.map(({ bbox }) => bbox),
    );
    for (const word of caption) free.delete(word);
    const { grid, notes } = takeNotes(captioned, caption, [...free]);
    const words = [...wordsOf(grid), ...caption, ...notes.flatMap((note) => note.words)];
    for (const word of words) free.delete(word);
    const content = contentOf(grid, caption, notes, shades);

    return {
      content,
      cellBoxes: grid.cells.map((cell) => ({ bbox: boundsOf(cell.words), header: cell.row < (grid.headerRows ?? 0) })),
      words: [...new Set(words.map((piece) => wholes.get(piece) ?? piece))],
    };
  });
}

/** The tables that lie on their side, among the words that no other table has. */
function findTurned(page: PageGeometry, angle: 90 | 270, found: FoundTable[]): FoundTable[] {
  const isTurned = (word: Word): boolean => word.angle === angle;
  if (page.words.filter(isTurned).length < MIN_TURNED_WORDS) return [];
  const taken = new Set(found.flatMap((table) => table.words));
  const words = page.words.filter((word) => isTurned(word) && !taken.has(word));
  if (words.length < MIN_TURNED_WORDS) return [];
  const { geometry, toDisplayed } = turnUpright({ ...page, words }, angle);
  const originals = new Map(geometry.words.map((word, i) => [word, words[i] as Word]));
  return readTables(geometry, findGrids).map((table) => ({
    content: { ...table.content, bbox: toDisplayed(table.content.bbox) },
    cellBoxes: table.cellBoxes.map((cell) => ({ ...cell, bbox: toDisplayed(cell.bbox) })),
    words: table.words.map((word) => originals.get(word) as Word),
  }));
}

/** Every table of a page whose main text is upright, from top to bottom. */
export function findTables(page: PageGeometry): FoundTable[] {
  const found = readTables(page, findGrids);
  for (const angle of [90, 270] as const) found.push(...findTurned(page, angle, found));
  return found.sort((a, b) => a.content.bbox[1] - b.content.bbox[1]);
}
