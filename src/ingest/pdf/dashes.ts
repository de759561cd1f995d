import type { Rule } from "../geometry/page-geometry.js";

/** Dashes and dots drawn one by one are at most this long and this far apart. */
const MAX_DASH_PT = 6.5;
const MAX_DASH_GAP_PT = 4.5;
const MIN_DASHES = 4;
/** A shorter piece is a dot, which could belong to a line in either direction. */
const MAX_DOT_PT = 2;

const lengthOf = (rule: Rule): number => rule.to - rule.from;
const hundredths = (value: number): number => Math.round(value * 100) / 100;

/** Makes one rule of each row of dashes or dots, and drops the dots that belong to none. */
export function joinDashes(rules: readonly Rule[]): Rule[] {
  const short = rules.filter((rule) => lengthOf(rule) <= MAX_DASH_PT);
  const dots = short.filter((rule) => lengthOf(rule) <= MAX_DOT_PT);
  const joined = rowsOf([...short, ...dots.map(crosswise)]).flatMap((row) => {
    const to = row.reduce((end, dash) => Math.max(end, dash.to), -Infinity);
    const whole = { ...(row[0] as Rule), to };
    if (row.length >= MIN_DASHES && lengthOf(whole) > MAX_DASH_PT) return [whole];
    return row.filter((dash) => lengthOf(dash) > MAX_DOT_PT && lengthOf(dash) > dash.thickness);
  });
  return [...rules.filter((rule) => lengthOf(rule) > MAX_DASH_PT), ...joined].map((rule) => ({
    direction: rule.direction,
    at: hundredths(rule.at),
    from: hundredths(rule.from),
    to: hundredths(rule.to),
    thickness: hundredths(rule.thickness),
  }));
}

function crosswise({ direction, at, from, to, thickness }: Rule): Rule {
  return {
    direction: direction === "horizontal" ? "vertical" : "horizontal",
    at: (from + to) / 2,
    from: at - Math.min(thickness, MAX_DOT_PT) / 2,
    to: at + Math.min(thickness, MAX_DOT_PT) / 2,
    thickness: to - from,
  };
}

function rowsOf(dashes: Rule[]): Rule[][] {
  const track = (rule: Rule): number => Math.round(rule.at * 4) * 2 + (rule.direction === "vertical" ? 1 : 0);
  const rows: Rule[][] = [];
  let last: Rule | undefined;
  for (const dash of dashes.sort((a, b) => track(a) - track(b) || a.from - b.from)) {
    if (last && track(last) === track(dash) && dash.from - last.to <= MAX_DASH_GAP_PT) rows.at(-1)?.push(dash);
    else rows.push([dash]);
    last = dash;
  }
  return rows;
}
