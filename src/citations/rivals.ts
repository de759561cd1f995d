// A value is from the wrong row when the claim's words fit another row of the page, with another value, clearly better.
import { wordsOf } from "../text/codes/runs.js";
import { areSiblings, codeShape } from "../text/codes/spelling.js";
import type { Value } from "../text/values.js";
import type { Place } from "./places.js";
import { hasUnit, unitsOf } from "./sightings.js";
import { valueTerms } from "./terms.js";

/** The words that only the other row has must weigh this many times those that only the value's own row has. */
const CLEAR_LEAD = 2;

/** The terms of a claim, each weighing the more the fewer places have it. */
export type Weights = Map<string, number>;

export function weigh(terms: Iterable<string>, places: Place[]): Weights {
  return new Map(
    [...terms].map((term) => {
      const having = places.filter((place) => place.terms.has(term)).length;
      return [term, Math.log(1 + places.length / Math.max(1, having))];
    }),
  );
}

export function fit(weights: Weights, has: (term: string) => boolean): number {
  let sum = 0;
  for (const [term, weight] of weights) if (has(term)) sum += weight;
  return sum;
}

/**
 * The places with a value that could be given in place of `value`: one of its unit or form, or of its row or column.
 */
export function alternatives(value: Value, places: Place[], own?: Place): Place[] {
  return places.filter((place) => {
    const inColumn = place.line.kind === "row" && place.line.element === own?.line.element && place.col === own.col;
    const inRow = place.col !== undefined && place.line === own?.line;
    return place.values.some((other) => {
      if (value.kind !== other.kind) return false;
      if (inColumn) return true;
      if (value.kind === "code") return codeShape(value.text) === codeShape(other.text);
      const units = unitsOf(other, place);
      return value.unit && units.length ? hasUnit(units, value.unit) : !own || inRow;
    });
  });
}

/**
 * Whether `rival` fits clearly better than `own`. Each of `levels` is asked only when those before it see no
 * difference.
 */
export function outranks(rival: Place, own: Place, levels: Weights[]): boolean {
  // Within one table its title tells nothing, and would hide a word that only one of its columns has.
  const inOneTable = own.col !== undefined && own.line.element === rival.line.element;
  const [ours, theirs] = inOneTable ? [own.ownTerms, rival.ownTerms] : [own.nearTerms, rival.terms];
  for (const weights of levels) {
    const lead = fit(weights, (term) => theirs.has(term) && !ours.has(term));
    const lag = fit(weights, (term) => ours.has(term) && !theirs.has(term));
    if (lead || lag) return lead >= CLEAR_LEAD * lag;
  }
  return false;
}

/**
 * Whether a place stands in the entry of another code than `code`: under a heading that begins with one of its list.
 */
export function isUnderAnother(place: Place, code: Value): boolean {
  if (valueTerms(code).some((term) => place.nearTerms.has(term))) return false;
  const key = place.line.kind === "row" ? [place.line.row?.values[0]?.text ?? ""] : [];
  return [...place.line.element.heading_path, ...key].some((title) =>
    areSiblings(wordsOf(title)[0]?.text ?? "", code.text),
  );
}
