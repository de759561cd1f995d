// Groups the rules of a page into lattices, by union-find over their crossings.
import type { Box } from "../../../manual/box.js";
import { containsCentre } from "../../geometry/box.js";
import type { Rule, Word } from "../../geometry/page-geometry.js";
import { isBold } from "../cell-text.js";
import { countUpTo } from "../grid.js";
import { type TextLine, textLines } from "../phrases.js";
import { RULE_GAP_PT, type Ruling } from "./rules.js";

/** Sides and columns within this distance of each other are in line. */
export const FLUSH_PT = 4;
/** Room for two lines of heading, with their padding. */
export const TWO_LINES_PT = 42;
/** Among this many rules, one that reaches further than the others is a stray. */
const MIN_RULES_FOR_STRAY = 4;
/** The name of a group starts within this distance of the table's side; a lone heading is centred further in. */
const MAX_GROUP_INDENT_EM = 3;

/** Rules that touch each other, and the box that they rule. Its sides need not be drawn. */
export interface Lattice extends Ruling {
  bbox: Box;
}

/** From where to where a lattice runs along one axis. One stray rule of many does not widen a table. */
function extent(along: Rule[], across: Rule[]): [number, number] {
  const stray = along.length >= MIN_RULES_FOR_STRAY ? 1 : 0;
  const from = along.map((rule) => rule.from).sort((a, b) => a - b)[stray] as number;
  const to = along.map((rule) => rule.to).sort((a, b) => b - a)[stray] as number;
  return [Math.min(from, (across[0] as Rule).at), Math.max(to, (across.at(-1) as Rule).at)];
}

function latticeOf({ horizontals, verticals }: Ruling): Lattice {
  const [left, right] = extent(horizontals, verticals);
  const [top, bottom] = extent(verticals, horizontals);
  return { horizontals, verticals, bbox: [left, top, right, bottom] };
}

export function findLattices({ horizontals, verticals }: Ruling): Lattice[] {
  const rules = [...horizontals, ...verticals];
  const parents = rules.map((_, i) => i);
  const root = (of: number): number => {
    let i = of;
    while (parents[i] !== i) i = parents[i] = parents[parents[i] as number] as number;
    return i;
  };
  const xs = verticals.map((rule) => rule.at);
  horizontals.forEach(({ at, from, to }, h) => {
    const end = countUpTo(xs, to + RULE_GAP_PT);
    for (let v = countUpTo(xs, from - RULE_GAP_PT); v < end; v++) {
      const crossing = verticals[v] as Rule;
      if (crossing.from - RULE_GAP_PT > at || at > crossing.to + RULE_GAP_PT) continue;
      parents[root(horizontals.length + v)] = root(h);
    }
  });
  const groups = new Map<number, Ruling>();
  rules.forEach((rule, i) => {
    const group = groups.get(root(i)) ?? { horizontals: [], verticals: [] };
    groups.set(root(i), group);
    group[rule.direction === "horizontal" ? "horizontals" : "verticals"].push(rule);
  });
  return [...groups.values()].filter((group) => group.horizontals.length && group.verticals.length).map(latticeOf);
}

/** The x of the rules between its columns, from left to right. */
export const innerEdges = ({ verticals, bbox }: Lattice): number[] =>
  verticals
    .map(({ at }) => at)
    .filter((x) => x > bbox[0] + FLUSH_PT && x < bbox[2] - FLUSH_PT)
    .sort((a, b) => a - b);

/** The lines of text between two heights, within the sides of a box. */
export function linesBetween(words: readonly Word[], [left, , right]: Box, top: number, bottom: number): TextLine[] {
  const strip: Box = [left - FLUSH_PT, top, right + FLUSH_PT, bottom];
  return textLines(words.filter((word) => word.angle === 0 && containsCentre(strip, word.bbox)));
}

/** Whether the lattice opens with a header of its own: a bold line, other than a group's name at the left. */
export function startsWithHeader({ bbox }: Lattice, words: readonly Word[]): boolean {
  const [first] = linesBetween(words, bbox, bbox[1], Math.min(bbox[3], bbox[1] + TWO_LINES_PT));
  if (!first?.phrases.every((phrase) => isBold(phrase.words))) return false;
  return first.phrases.length > 1 || first.bbox[0] > bbox[0] + MAX_GROUP_INDENT_EM * first.size;
}
