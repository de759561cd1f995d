import type { ManualFacts } from "../manual/manual.js";
import type { Page } from "../manual/page.js";
import { type DecimalMark, decimalMarkOf } from "../text/numbers.js";
import { type CheckedValue, checkValue, type Status } from "./check-value.js";
import { type Clause, readClaim } from "./claim.js";
import { type Place, placesOn } from "./places.js";
import { type TermWeights, weighTerms } from "./rivals.js";
import { valueTerms } from "./terms.js";
import { matchesOf } from "./value-matches.js";

export type { CheckedValue };

export interface ClaimCheck {
  /** "unchecked" is a claim with no number or code, of which nothing can be said. */
  verdict: "supported" | "uncertain" | "not_supported" | "unchecked";
  values: CheckedValue[];
}

const UNCERTAIN: Status[] = ["unit_unstated", "other_role", "doubtful", "unchecked"];
/** Bounds the work: each value is compared with every row of the page. */
const MAX_VALUES = 30;
const SKIPPED = { status: "unchecked", problem: "Not checked: put it in a shorter claim." } as const;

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
  const wholeClaim = weighTerms(new Set(clauses.flatMap(({ terms }) => [...terms])), places);
  const all = clauses.flatMap((clause) => clause.values);
  const skipped = new Set(all.slice(MAX_VALUES));
  const values = [
    ...clauses.flatMap((clause) =>
      checkClause({ ...clause, values: clause.values.filter((value) => !skipped.has(value)) }, wholeClaim, places),
    ),
    ...[...skipped].map(({ text, kind }) => ({ value: text, kind, found: false, ...SKIPPED })),
  ];
  return { verdict: verdictOn(values.map(({ status }) => status)), values };
}

function checkClause({ values, models, terms }: Clause, wholeClaim: TermWeights, places: Place[]): CheckedValue[] {
  const located = values.map((value) => ({ value, places: matchesOf(value, places).map(({ place }) => place) }));
  const checked = values.map((value) => {
    const own = valueTerms(value);
    const others = [...wholeClaim].filter(([term]) => !own.includes(term));
    const termWeights = [new Map(others.filter(([term]) => terms.has(term))), new Map(others)];
    const beside = located.filter((other) => other.value !== value && other.places.length);
    return checkValue({ value, models, termWeights, beside }, places);
  });
  return values[0]?.kind === "number" && values[0].unit ? checked : withSubjectCleared(checked);
}

/** If "M10 takes 22 Nm" is wrong, both values seem to be in the wrong row. The first is the subject, and is not blamed. */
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
