// Some producers draw a dashed or dotted line as many tiny shapes.
import type { Rule } from "../geometry/page-geometry.js";

/** Dashes and dots drawn one by one are at most this long and this far apart. */
const MAX_DASH_PT = 6.5;
const MAX_DASH_GAP_PT = 4.5;
/** Fewer pieces could be in line by chance. */
const MIN_DASHES = 4;
/** A shorter piece is a dot, which could belong to a line in either direction. */
const MAX_DOT_PT = 2;
/** Dashes are on one line when their positions round to the same quarter of a point. */
const POSITIONS_PER_PT = 4;

const lengthOf = (rule: Rule): number => rule.to - rule.from;
const toHundredths = (value: number): number => Math.round(value * 100) / 100;

/** Makes one rule of each row of dashes or dots, and drops the dots that belong to none. */
export function joinDashes(rules: readonly Rule[]): Rule[] {
  const short = rules.filter((rule) => lengthOf(rule) <= MAX_DASH_PT);
  const dots = short.filter((rule) => lengthOf(rule) <= MAX_DOT_PT);
  const joined = collinearRuns([...short, ...dots.map(inOtherDirection)]).flatMap((run) => {
    const to = run.reduce((end, dash) => Math.max(end, dash.to), -Infinity);
    const whole = { ...(run[0] as Rule), to };
    if (run.length >= MIN_DASHES && lengthOf(whole) > MAX_DASH_PT) return [whole];
    return run.filter((dash) => lengthOf(dash) > MAX_DOT_PT && lengthOf(dash) > dash.thickness);
  });
  return [...rules.filter((rule) => lengthOf(rule) > MAX_DASH_PT), ...joined].map((rule) => ({
    direction: rule.direction,
    at: toHundredths(rule.at),
    from: toHundredths(rule.from),
    to: toHundredths(rule.to),
    thickness: toHundredths(rule.thickness),
  }));
}

/** The same dot as a piece of a line at a right angle. */
function inOtherDirection({ direction, at, from, to, thickness }: Rule): Rule {
  return {
    direction: direction === "horizontal" ? "vertical" : "horizontal",
    at: (from + to) / 2,
    from: at - Math.min(thickness, MAX_DOT_PT) / 2,
    to: at + Math.min(thickness, MAX_DOT_PT) / 2,
    thickness: to - from,
  };
}

function collinearRuns(dashes: Rule[]): Rule[][] {
  const lineKey = (rule: Rule): number =>
    Math.round(rule.at * POSITIONS_PER_PT) * 2 + (rule.direction === "vertical" ? 1 : 0);
  const runs: Rule[][] = [];
  let last: Rule | undefined;
  for (const dash of dashes.sort((a, b) => lineKey(a) - lineKey(b) || a.from - b.from)) {
    if (last && lineKey(last) === lineKey(dash) && dash.from - last.to <= MAX_DASH_GAP_PT) runs.at(-1)?.push(dash);
    else runs.push([dash]);
    last = dash;
  }
  return runs;
}
