// The strategies take their words in the order of their evidence: rules, then tags, then white space.
import { contains, containsCentre, grow } from "../geometry/box.js";
import type { Fill, PageGeometry, Rule, Word } from "../geometry/page-geometry.js";
import { without } from "../statistics.js";
import type { Rejection, TableObserver } from "./decisions.js";
import { type Grid, wordsOf } from "./grid.js";
import { lookalikeReason } from "./lookalikes.js";
import { textLines } from "./phrases.js";
import { headsUnruledBody, MAX_LABEL_PT } from "./ruled/extend.js";
import type { Lattice } from "./ruled/lattices.js";
import { pageLattices, readLattice } from "./ruled/ruled-tables.js";
import { rowRules } from "./ruled/rules.js";
import { taggedGrid } from "./tagged.js";
import { textGrid } from "./text/text-grid.js";
import { textCandidates } from "./text/text-tables.js";
import { validate } from "./validate.js";

/** A grid that fails validation is read again by white space, and the reading with fewer problems stays. */
function betterReading(grid: Grid, rules: readonly Rule[]): Grid {
  const { problems } = validate(grid);
  if (!problems.length || wordsOf(grid).some((word) => word.angle !== 0)) return grid;
  const other = { ...textGrid(textLines(wordsOf(grid)), rules), bbox: grid.bbox };
  const complete = wordsOf(other).length === wordsOf(grid).length;
  return complete && other.cells.length > grid.cells.length && validate(other).problems.length < problems.length
    ? other
    : grid;
}

/** The words in a lattice, and those around it that are in no other. */
function wordsAround(lattice: Lattice, lattices: Lattice[], words: Word[]): Word[] {
  const around = grow(lattice.bbox, MAX_LABEL_PT);
  const others = lattices.filter(({ bbox }) => !contains(bbox, lattice.bbox));
  return words.filter(
    ({ bbox }) =>
      containsCentre(lattice.bbox, bbox) ||
      (containsCentre(around, bbox) && !others.some((other) => containsCentre(other.bbox, bbox))),
  );
}

/** Why a grid is accepted, by its method. */
const EVIDENCE: Record<Grid["method"], string> = {
  lines: "rules or shading enclose its cells",
  tags: "the PDF's tags declare it, and they agree with the page",
  text: "its text lines up in rows and columns",
  vision: "a vision model read it",
};

export function findGrids(page: PageGeometry, words: Word[], shades: readonly Fill[], report?: TableObserver): Grid[] {
  const [rules, lattices] = [rowRules(page, shades), pageLattices(page, shades, words)];
  const grids: Grid[] = [];
  let free = words;
  const reject = (method: Grid["method"], { bbox, reason }: Rejection): void =>
    report?.({ bbox, method, accepted: false, reason });
  const accept = (candidate: Grid): void => {
    const { bbox, method } = candidate;
    const grid = method === "text" ? candidate : betterReading(candidate, rules);
    if (grid !== candidate) reject(method, { bbox, reason: "white space reads the same words with fewer problems" });
    report?.({ bbox, method: grid.method, accepted: true, reason: EVIDENCE[grid.method] });
    grids.push(grid);
    free = without(free, wordsOf(candidate));
  };
  const judge = (method: Grid["method"], candidate: Grid | Rejection): void => {
    const reason = "reason" in candidate ? candidate.reason : lookalikeReason(candidate, page);
    if (reason) reject(method, { bbox: candidate.bbox, reason });
    else accept(candidate as Grid);
  };
  const judgeLattice = (lattice: Lattice): void => {
    const candidate = readLattice(lattice, wordsAround(lattice, lattices, free), page);
    judge("lines", candidate);
    if ("reason" in candidate) free = without(free, candidate.boxed ?? []);
  };

  // A ruled header over an unruled body is left to white space, and is read alone only if that finds nothing.
  const headers = lattices.filter((lattice) => headsUnruledBody(lattice, words));
  without(lattices, headers).forEach(judgeLattice);
  for (const table of page.taggedTables) {
    const candidate = taggedGrid(table, free);
    if (candidate) judge("tags", candidate);
  }
  for (const candidate of textCandidates(page, free, rules, grids)) judge("text", candidate);
  headers.forEach(judgeLattice);
  return grids;
}
