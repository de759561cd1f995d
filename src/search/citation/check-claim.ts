import type { Source } from "../../manual/element-base.js";
import type { ManualFacts } from "../../manual/manual.js";
import type { Page } from "../../manual/page.js";
import { type Clause, readClaim } from "./claim.js";
import { type Place, placesOn } from "./places.js";
import { alternatives, fit, outranks, type Weights, weigh } from "./rivals.js";
import { hasUnit, type Sighting, sightingsOf } from "./sightings.js";
import { valueTerms } from "./terms.js";
import type { Value } from "./values.js";

export type Status = "found" | "unit_unstated" | "doubtful" | "wrong_unit" | "other_model" | "other_row" | "not_found";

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

export interface ClaimCheck {
  /** "unchecked" is a claim with no number or code, of which nothing can be said. */
  verdict: "supported" | "uncertain" | "not_supported" | "unchecked";
  values: CheckedValue[];
}

const UNCERTAIN: Status[] = ["unit_unstated", "doubtful"];

/** Checks each number, unit and code of a claim against the pages that it cites. Its other words only pick the row. */
export function checkClaim(claim: string, pages: Page[], manual: Pick<ManualFacts, "models" | "language">): ClaimCheck {
  const places = pages.flatMap((page) => placesOn(page, manual.language));
  const models = [...new Set([...manual.models, ...places.flatMap((place) => place.models)])];
  const clauses = readClaim(claim, models, manual.language);
  const wholeClaim = clauses.flatMap(({ terms }) => [...terms]);
  const values = clauses.flatMap((clause) =>
    clause.values.map((value) => {
      const others = (terms: Iterable<string>): string[] =>
        [...terms].filter((term) => !valueTerms(value).includes(term));
      const levels = [clause.terms, wholeClaim].map((terms) => weigh(others(terms), places));
      return { value: value.text, kind: value.kind, ...checkValue(value, clause, levels, places) };
    }),
  );
  return { verdict: verdictOn(values.map(({ status }) => status)), values };
}

function verdictOn(statuses: Status[]): ClaimCheck["verdict"] {
  if (!statuses.length) return "unchecked";
  if (statuses.every((status) => status === "found")) return "supported";
  return statuses.every((status) => status === "found" || UNCERTAIN.includes(status)) ? "uncertain" : "not_supported";
}

const holdsFor = (place: Place, model: string): boolean => !place.models.length || place.models.includes(model);

function checkValue(
  value: Value,
  { models }: Clause,
  levels: Weights[],
  places: Place[],
): Omit<CheckedValue, "value" | "kind"> {
  const score = (place: Place): number =>
    levels.reduce((sum, weights) => sum + fit(weights, (term) => place.terms.has(term)), 0);
  const applies = (place: Place): boolean => !models.length || models.some((model) => holdsFor(place, model));
  const bestOf = (candidates: Place[]): Place | undefined =>
    candidates.filter((place) => applies(place) && score(place) > 0).sort((a, b) => score(b) - score(a))[0];
  const report = (status: Status, at?: Sighting, problem?: string, better?: Place): ReturnType<typeof checkValue> => ({
    found: at !== undefined,
    status,
    problem,
    stands_in: at && quoted(at.place),
    better_fit: better && better !== at?.place ? quoted(better) : undefined,
  });

  const sightings = sightingsOf(value, places).sort((a, b) => score(b.place) - score(a.place));
  const expected = (): Place | undefined => bestOf(alternatives(value, places));
  if (!sightings[0]) return report("not_found", undefined, "It is not on the page.", expected());

  const unit = value.kind === "number" ? value.unit : undefined;
  const measured = sightings.filter(({ units }) => !unit || hasUnit(units, unit));
  const possible = measured.length ? measured : sightings.filter(({ units }) => !units.length);
  const misfit = sightings[0].units.length && !measured.length ? sightings[0] : undefined;
  if (misfit)
    return report("wrong_unit", misfit, `The page has it in ${misfit.units.join(" or ")}, not ${unit}.`, expected());

  const lacking = models.filter((model) => !possible.some(({ place }) => holdsFor(place, model)));
  if (lacking.length) {
    const problem = `It is the value for ${possible[0]?.place.models.join(", ")}, not for ${lacking.join(", ")}.`;
    const theirs = alternatives(value, places).filter((place) => lacking.some((model) => holdsFor(place, model)));
    return report("other_model", possible[0], problem, bestOf(theirs));
  }

  const own = possible.filter(({ place }) => applies(place));
  const rivalOf = ({ place }: Sighting): Place | undefined =>
    bestOf(
      alternatives(value, places, place).filter(
        (other) => !own.some((at) => at.place === other) && outranks(other, place, levels),
      ),
    );
  const [best] = own;
  const rival = best && best.place.line.kind !== "heading" ? rivalOf(best) : undefined;
  if (rival) return report("other_row", best, "The claim's words fit another row or sentence better.", rival);
  if (best?.place.line.element.doubtful?.some((word) => overlaps(word, best.printed))) {
    return report("doubtful", best, "OCR was unsure of it: look at the page image (get_page with image).");
  }
  return measured.length ? report("found", best) : report("unit_unstated", best, "The page states no unit beside it.");
}

function overlaps(doubtful: string, printed: string): boolean {
  return doubtful.includes(printed) || printed.split(/\s/).includes(doubtful);
}

function quoted({ line, shown, models }: Place): Quoted {
  return { page: line.page, element_id: line.element.id, text: shown, models, source: line.element.source };
}
