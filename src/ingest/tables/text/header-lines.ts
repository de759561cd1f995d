// How many lines the header of a table without vertical rules takes.

import { share } from "../../statistics.js";
import { isBold, isValue, startsInLowerCase } from "../cell-text.js";
import { gapBelow } from "../phrases.js";
import type { Entry, Tier } from "../tiers.js";
import { type Divider, dividerBetween } from "./dividers.js";

const MAX_HEADER_LINES = 7;
/** More white space than this under a line sets it apart. */
const APART_EM = 0.7;

/** Units in brackets, column numbers and years head columns; other figures fill them. */
const isFigure = ({ text }: Entry): boolean => isValue(text) && !/^(\(.*\)|(19|20)\d\d\S*)$/.test(text);

const leadsWithFigure = ({ entries: [first, second] }: Tier): boolean =>
  !!second && first?.col === 0 && isFigure(first);

const hasFigures = (tier: Tier): boolean => leadsWithFigure(tier) || share(tier.entries.slice(1), isFigure) > 0.5;

const columnsIn = (tiers: Tier[]): number =>
  new Set(tiers.flatMap((tier) => tier.entries.map((entry) => entry.col))).size;

/** A label alone on the last line is the first group row. */
const lessGroups = (tiers: Tier[], count: number): number =>
  tiers.slice(0, count).findLastIndex(({ entries }) => entries.length > 1 || entries[0]?.col !== 0) + 1;

/** A place where the header could end: enough of the columns have a heading by then. */
interface Ending {
  count: number;
  ruled: boolean;
  /** The white space under it, in ems. */
  gap: number;
}

function endingsOf(tiers: Tier[], dividers: Divider[]): Ending[] {
  const enough = Math.max(2, (columnsIn(tiers) - 1) * 0.7);
  return tiers
    .slice(1, MAX_HEADER_LINES + 1)
    .map((next, i) => ({
      count: i + 1,
      ruled: !!dividerBetween(dividers, tiers[i] as Tier, next),
      gap: gapBelow(tiers[i] as Tier, next) / next.size,
    }))
    .filter(({ count }) => columnsIn(tiers.slice(0, count)) >= enough);
}

/** Several lines of words over columns of figures. One such line is left to be judged with its style. */
function wordsOverFigures(tiers: Tier[], endings: Ending[], rulesEveryRow: boolean): number {
  const body = tiers.findIndex(hasFigures);
  const rows = tiers.slice(body).filter((tier) => tier.entries.length > 1);
  if (body < 2 || share(rows, hasFigures) < 0.7) return 0;
  // The first lines of a row may have no figure either, but then its label runs on.
  const runsOn = (tier?: Tier): boolean =>
    !!tier?.entries.some(({ col, text }) => col === 0 && startsInLowerCase(text));
  const apart = endings.find(({ ruled, gap }) => ruled || gap > APART_EM)?.count ?? body;
  const count = lessGroups(tiers, Math.min(body, apart));
  const ending = endings.find((candidate) => candidate.count === count);
  return ending && count > 1 && !runsOn(tiers[count - 1]) && (rulesEveryRow ? ending.ruled : ending.gap > -0.1)
    ? count
    : 0;
}

/** By the rule under it, by its weight, or by its wording. 0 when nothing sets a header apart. */
export function countHeaderTiers(tiers: Tier[], dividers: Divider[]): number {
  const endings = endingsOf(tiers, dividers);
  const plain = tiers.findIndex((tier) => !isBold(tier.entries.flatMap((entry) => entry.words)));
  const bold = endings.some(({ count }) => count === plain) ? lessGroups(tiers, plain) : 0;
  const inner = dividers.filter(
    ({ at }) => at > (tiers[0] as Tier).bbox[3] && at < (tiers.at(-1) as Tier).bbox[1],
  ).length;
  const rulesEveryRow = inner > 1;
  const ruled = endings.find((ending) => ending.ruled)?.count ?? 0;
  const over = tiers.slice(0, ruled);
  const isOverTotal = ruled > 2 && ruled === tiers.length - 1;
  const isWorded = over.filter(hasFigures).length < (rulesEveryRow ? 1 : 2) && !over.some(leadsWithFigure);
  if (ruled && !isOverTotal && (bold >= ruled || (isWorded && (bold || !rulesEveryRow)))) return ruled;
  return bold || wordsOverFigures(tiers, endings, rulesEveryRow);
}
