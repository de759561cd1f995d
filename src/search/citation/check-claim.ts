import type { ManualFacts } from "../../manual/manual.js";
import type { Page } from "../../manual/page.js";
import { type CheckedValue, checkValue, type Status } from "./check-value.js";
import { type Clause, readClaim } from "./claim.js";
import { type DecimalMark, decimalMarkOf } from "./numbers.js";
import { type Place, placesOn } from "./places.js";
import { weigh } from "./rivals.js";
import { sightingsOf } from "./sightings.js";
import { valueTerms } from "./terms.js";

export type { CheckedValue };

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
  const checkWith = (mark: DecimalMark): ClaimCheck =>
    checkClauses(readClaim(claim, models, manual.language, mark), places);
  const asPrinted = checkWith(decimalMarkOf(manual.language));
  // An answer in English from a German manual may write its 1.400 as 1,400.
  const inEnglish = asPrinted.verdict === "not_supported" && /\d[.,]\d{3}/.test(claim) ? checkWith(".") : undefined;
  return inEnglish?.verdict === "supported" ? inEnglish : asPrinted;
}

function checkClauses(clauses: Clause[], places: Place[]): ClaimCheck {
  const wholeClaim = clauses.flatMap(({ terms }) => [...terms]);
  const values = clauses.flatMap((clause) => {
    const stands = clause.values.map((value) => ({
      value,
      places: sightingsOf(value, places).map(({ place }) => place),
    }));
    const checked = clause.values.map((value) => {
      const own = valueTerms(value);
      const levels = [[...clause.terms], wholeClaim].map((terms) =>
        weigh(
          terms.filter((term) => !own.includes(term)),
          places,
        ),
      );
      return checkValue(
        {
          value,
          models: clause.models,
          levels,
          beside: stands.filter((other) => other.value !== value && other.places.length),
        },
        places,
      );
    });
    const [first] = clause.values;
    return first?.kind === "number" && first.unit ? checked : withSubjectCleared(checked);
  });
  return { verdict: verdictOn(values.map(({ status }) => status)), values };
}

/** In "M10 takes 22 Nm" each value is in the other's wrong row. The first is the subject, so the second is at fault. */
function withSubjectCleared([first, ...others]: CheckedValue[]): CheckedValue[] {
  if (!first) return [];
  const isSubject = first.status === "other_row" && others.some(({ status }) => status === "other_row");
  return [isSubject ? { ...first, status: "found", problem: undefined, better_fit: undefined } : first, ...others];
}

function verdictOn(statuses: Status[]): ClaimCheck["verdict"] {
  if (!statuses.length) return "unchecked";
  if (statuses.every((status) => status === "found")) return "supported";
  return statuses.every((status) => status === "found" || UNCERTAIN.includes(status)) ? "uncertain" : "not_supported";
}
