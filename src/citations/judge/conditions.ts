// The values of a statement that only say what another is for: the "M10" and the "20 °C" of "at 20 °C, M10 takes 44 Nm".
// Whether that other value stands under them is checked with it, in subject.ts.
import { isLongNumber } from "../../text/codes/spelling.js";
import type { PageValue } from "../read/page-value.js";
import { isSpelled, type StatedValue } from "../read/stated-values.js";
import { isOfKind, liesIn, type Match, matchOf } from "./amounts.js";
import type { Finding } from "./question.js";
import { boundConflict } from "./roles.js";

/** "I2C" and "CO2" are words, and a page need not have every word of a claim. */
const WORD_WITH_DIGIT = /^\D+\d\D*$/;

/** "Four bolts" and "3-point" describe the subject, and the page may do so in any words. */
export function isCount(one: StatedValue): boolean {
  return one.value.kind === "number" && !one.value.unit && (one.isHyphenated || isSpelled(one));
}

/** A count is in doubt when the sentence or row of the `asserted` values counts the same thing otherwise. */
export function checkCount(claimed: StatedValue, asserted: PageValue[], values: PageValue[]): Finding | undefined {
  const counts = values.filter(
    ({ nextWord, line }) =>
      nextWord &&
      nextWord.toLowerCase() === claimed.nextWord?.toLowerCase() &&
      asserted.some((one) => one.line === line),
  );
  if (!counts[0] || counts.some((other) => matchOf(claimed, other))) return undefined;
  return { status: "subject_unconfirmed", problem: "The page counts otherwise.", better: counts[0] };
}

/** The headings and row labels that have a value, or a range around it. */
export function labelsWith(claimed: StatedValue, values: PageValue[]): Match[] {
  const hasUnit = claimed.value.kind === "number" && claimed.value.unit;
  return values
    .filter(({ isLabel }) => isLabel)
    .flatMap((printed): Match[] => {
      const match = matchOf(claimed, printed);
      if (match && ["same", "converted"].includes(match.unit)) return [match];
      return hasUnit && liesIn(claimed, printed) ? [{ printed, unit: "same" }] : [];
    });
}

/** A condition that is one of the page's `labels` is wrong only by its bound: "above 40 °C" for "below 40 °C". */
export function checkLabel(claimed: StatedValue, labels: Match[], asserted: PageValue[]): Finding {
  const isInRow = ({ printed }: Match): boolean => asserted.some(({ line }) => line === printed.line);
  const isOver = ({ printed }: Match): boolean =>
    asserted.some(({ conditions }) => conditions.some(({ value }) => value.text === printed.value.text));
  const match = labels.find(isInRow) ?? labels.find(isOver) ?? labels[0];
  const [ours, theirs] = [claimed.role, match?.printed.role].map((role) => (role?.isLoose ? undefined : role?.bound));
  if (!ours || !theirs || ours.side === theirs.side) return { status: "found", match };
  const problem = "The page has the opposite bound.";
  return {
    status: boundConflict(ours, theirs, problem)?.isOpposite ? "other_role" : "role_unconfirmed",
    problem,
    match,
  };
}

/**
 * What is left of the `finding` on any other condition. It need not stand out from its rivals, since the `asserted`
 * values have done so, and it may be missing from the page without making them wrong.
 */
export function asCondition(
  claimed: StatedValue,
  finding: Finding,
  asserted: PageValue[],
  values: PageValue[],
): Finding | undefined {
  const { value, role } = claimed;
  if (finding.status === "not_found") {
    const isContradicted = asserted.some(({ conditions }) => conditions.some((label) => isOfKind(claimed, label)));
    if ((isContradicted && (value.kind === "code" || value.unit)) || isLongNumber(value.text)) return finding;
    const isWord = WORD_WITH_DIGIT.test(value.text) && !values.some((printed) => isOfKind(claimed, printed));
    return isWord ? undefined : { ...finding, status: "subject_unconfirmed" };
  }
  if (finding.status === "other_row") return { ...finding, status: "ambiguous" };
  const isWaived =
    ["ambiguous", "subject_unconfirmed", "unit_unstated"].includes(finding.status) ||
    (finding.status === "role_unconfirmed" && !role.bound);
  return isWaived ? { status: "found", match: finding.match } : finding;
}
