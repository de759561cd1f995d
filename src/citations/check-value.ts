// One value of a claim: is it on the page, in its unit, for its model, in the row that the claim speaks of?

import type { Source } from "../manual/element-base.js";
import type { Quantity } from "../text/quantities.js";
import type { Value } from "../text/values.js";
import type { Place } from "./places.js";
import { alternatives, fit, isUnderAnother, outranks, type TermWeights } from "./rivals.js";
import { valueTerms } from "./terms.js";
import { hasUnit, matchesOf, type ValueMatch } from "./value-matches.js";

export type Status =
  | "found"
  | "unit_unstated"
  | "doubtful"
  | "wrong_unit"
  | "other_model"
  | "other_row"
  | "other_role"
  | "not_found"
  | "unchecked";

export interface Quoted {
  page: number;
  element_id: string;
  /** The row with its headings, or the sentence. */
  text: string;
  /** The models that it is for; empty when the manual does not narrow it. */
  models: string[];
  source: Source;
}

export interface CheckedValue {
  value: string;
  kind: Value["kind"];
  /** Whether the number or code is on the page at all. `status` says whether it is the right one. */
  found: boolean;
  status: Status;
  /** What is amiss, in words. */
  problem?: string;
  stands_in?: Quoted;
  /** Where the page gives what the claim speaks of, when that is not where the value stands. */
  better_fit?: Quoted;
}

interface ClaimedValue {
  value: Value;
  models: string[];
  /** The terms of its clause, then those of the whole claim. */
  termWeights: TermWeights[];
  /** The other values of its clause that are on the page, and where they stand. */
  beside: { value: Value; places: Place[] }[];
}

interface Judgement {
  status: Status;
  problem?: string;
  at?: ValueMatch;
  /** Places that may give the right value. */
  rivals?: Place[];
}

export function checkValue(claimed: ClaimedValue, places: Place[]): CheckedValue {
  const scores = new Map(
    places.map((place) => [
      place,
      claimed.termWeights.reduce((sum, weights) => sum + fit(weights, (term) => place.terms.has(term)), 0),
    ]),
  );
  const score = (place: Place): number => scores.get(place) ?? 0;
  const matches = matchesOf(claimed.value, places).sort((a, b) => score(b.place) - score(a.place));
  const { status, problem, at, rivals = [] } = judge(claimed, matches, places);
  const [better] = rivals
    .filter((place) => holdsForAny(place, claimed.models) && score(place) > 0)
    .sort((a, b) => score(b) - score(a));
  return {
    value: claimed.value.text,
    kind: claimed.value.kind,
    found: at !== undefined,
    status,
    problem,
    stands_in: at && quoted(at.place),
    better_fit: better && better !== at?.place ? quoted(better) : undefined,
  };
}

const holdsForAny = (place: Place, models: string[]): boolean =>
  !models.length || !place.models.length || models.some((model) => place.models.includes(model));

/** `matches` has the one that fits the claim's words best first. */
function judge(
  { value, models, termWeights, beside }: ClaimedValue,
  matches: ValueMatch[],
  places: Place[],
): Judgement {
  const [likeliest] = matches;
  if (!likeliest)
    return { status: "not_found", problem: "It is not on the page.", rivals: alternatives(value, places) };

  const unit = value.kind === "number" ? value.unit : undefined;
  const inUnit = matches.filter(({ units }) => !unit || hasUnit(units, unit));
  if (!inUnit.length && likeliest.units.length) {
    const problem = `The page has it in ${likeliest.units.join(" or ")}, not in ${unit}.`;
    return { status: "wrong_unit", problem, at: likeliest, rivals: alternatives(value, places) };
  }

  const possible = inUnit.length ? inUnit : matches.filter(({ units }) => !units.length);
  const lacking = models.filter((model) => !possible.some(({ place }) => holdsForAny(place, [model])));
  const own = possible.filter(({ place }) => holdsForAny(place, models));
  const [at] = own;
  if (lacking.length || !at) {
    const problem = `It is the value for ${possible[0]?.place.models.join(", ")}, not for ${lacking.join(", ")}.`;
    const rivals = alternatives(value, places).filter((place) => holdsForAny(place, lacking));
    return { status: "other_model", problem, at: possible[0], rivals };
  }

  // The value may only name the row, as the 15 of "frame 15 weighs 900 kg": then the claim's words fit its neighbour.
  const named = beside
    .flatMap((other) => other.places)
    .filter((place) => valueTerms(value).every((term) => place.terms.has(term)));
  const rivals = alternatives(value, places, at.place).filter(
    (rival) =>
      holdsForAny(rival, models) &&
      [...own.map(({ place }) => place), ...named].every((place) => outranks(rival, place, termWeights)),
  );
  if (rivals.length && at.place.line.kind !== "heading") {
    return { status: "other_row", problem: "The claim's words fit another row or sentence better.", at, rivals };
  }
  const codes = beside.map((other) => other.value).filter(({ kind }) => kind === "code");
  const [subject] = codes.every((code) => own.every(({ place }) => isUnderAnother(place, code))) ? codes : [];
  if (subject) return { status: "other_row", problem: `It does not stand in the entry of ${subject.text}.`, at };
  if (at.role && value.kind === "number" && own.every(({ role }) => rolesDiffer(value.role, role))) {
    return { status: "other_role", problem: `The page gives it as a ${at.role}.`, at };
  }
  if (isDoubtful(at)) {
    return { status: "doubtful", problem: "OCR was unsure of it: look at the page image (get_page with image).", at };
  }
  return inUnit.length
    ? { status: "found", at }
    : { status: "unit_unstated", problem: "The page states no unit for it.", at };
}

/** A bound is often quoted as a plain value, but a tolerance is never the value, and one bound is not the other. */
function rolesDiffer(claimed: Quantity["role"], printed: Quantity["role"]): boolean {
  if (!printed || claimed === printed) return false;
  return printed === "tolerance" ? !claimed : claimed !== undefined && claimed !== "tolerance";
}

function isDoubtful({ place, printed }: ValueMatch): boolean {
  const words = (text: string): string[] => text.match(/[\p{L}\d]+(?:[-.,/][\p{L}\d]+)*/gu) ?? [];
  return words(place.line.element.doubtful?.join(" ") ?? "").some((word) => words(printed).includes(word));
}

function quoted({ line, shown, models }: Place): Quoted {
  return { page: line.page, element_id: line.element.id, text: shown, models, source: line.element.source };
}
