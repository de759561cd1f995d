// A value is from the wrong row when the claim's words fit another row of the page, with another value, clearly better.
import { wordsOf } from "../text/codes/runs.js";
import { areSiblings, codeShape } from "../text/codes/spelling.js";
import type { Value } from "../text/values.js";
import type { Place } from "./places.js";
import { valueTerms } from "./terms.js";
import { hasUnit, unitsOf } from "./value-matches.js";

/** To fit clearly better, the claim's words that only the rival has must weigh this many times those that it lacks. */
const CLEAR_LEAD = 2;

/** The terms of a claim, each weighing the more the fewer places have it. */
export type TermWeights = Map<string, number>;

export function weighTerms(terms: Iterable<string>, places: Place[]): TermWeights {
  return new Map(
    [...terms].map((term) => {
      const having = places.filter((place) => place.terms.has(term)).length;
      return [term, Math.log(1 + places.length / Math.max(1, having))];
    }),
  );
}

export function fit(weights: TermWeights, has: (term: string) => boolean): number {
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
 * Whether `rival` fits clearly better than `own`. The first set of `termWeights` in which they differ
 * decides.
 */
export function outranks(rival: Place, own: Place, termWeights: TermWeights[]): boolean {
  // Two cells of one table share its title, so the title is left out: it could have a word that only one column has.
  const inOneTable = own.col !== undefined && own.line.element === rival.line.element;
  const [ours, theirs] = inOneTable ? [own.ownTerms, rival.ownTerms] : [own.nearTerms, rival.terms];
  for (const weights of termWeights) {
    const lead = fit(weights, (term) => theirs.has(term) && !ours.has(term));
    const lag = fit(weights, (term) => ours.has(term) && !theirs.has(term));
    if (lead || lag) return lead >= CLEAR_LEAD * lag;
  }
  return false;
}

/**
 * Whether a place is in another code's entry: its heading or its row begins with a code of the same list as `code`.
 */
export function isUnderAnother(place: Place, code: Value): boolean {
  if (valueTerms(code).some((term) => place.nearTerms.has(term))) return false;
  const key = place.line.kind === "row" ? [place.line.row?.values[0]?.text ?? ""] : [];
  return [...place.line.element.heading_path, ...key].some((title) =>
    areSiblings(wordsOf(title)[0]?.text ?? "", code.text),
  );
}
