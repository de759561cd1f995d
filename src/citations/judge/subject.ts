// A value may have no rival, and still not be for what the claim speaks of.
import { CLOSENESS, type PageValue } from "../read/page-value.js";
import type { StatedValue } from "../read/stated-values.js";
import { isNegated, valueTerm } from "../read/terms.js";
import { isOfKind } from "./amounts.js";
import { agreementOf, closenessOf } from "./fit.js";
import type { Finding, Question } from "./question.js";

export function subjectDoubt(question: Question, own: PageValue): Finding | undefined {
  return conditionDoubt(question, own) ?? wordDoubt(question, own);
}

const unitOf = ({ value }: StatedValue): string | undefined => (value.kind === "number" ? value.unit : undefined);

/** "M10 takes 22 Nm" fails when the 22 Nm stands in the row of M8. */
function conditionDoubt({ conditions, cues }: Question, own: PageValue): Finding | undefined {
  for (const condition of conditions) {
    const { value } = condition;
    const cue = cues.own.find(({ term }) => term === valueTerm(value));
    if (!cue) continue;
    const closeness = closenessOf({ ...cue, isName: false }, own);
    const isNearer = (label: StatedValue): boolean =>
      closenessOf({ forms: new Map([[valueTerm(label.value), 1]]), isName: false }, own) > closeness + CLOSENESS.far;
    // A bare number in a label may count anything.
    const other =
      (value.kind === "code" || value.unit) &&
      own.conditions.find(
        (label) =>
          isOfKind(condition, label) &&
          !cues.own.some(({ forms }) => forms.has(valueTerm(label.value))) &&
          isNearer(label),
      );
    if (other) {
      const isPlain =
        !closeness && !cue.isName && !other.measurement.isCondition && unitOf(other) === unitOf(condition);
      const status = isPlain ? "other_row" : "subject_unconfirmed";
      return { status, problem: `The page gives it for ${other.value.text}, not for ${value.text}.` };
    }
    if (!closeness && !cue.isName)
      return { status: "subject_unconfirmed", problem: `The page does not tie it to ${value.text}.` };
  }
  return undefined;
}

function wordDoubt({ cues }: Question, own: PageValue): Finding | undefined {
  const all = [...cues.whole, ...cues.hints];
  // A sentence can say "without" in too many ways.
  const isOpposed = cues.own
    .map((cue) =>
      own.cell ? cue : { ...cue, opposites: cue.opposites.filter((term) => !isNegated(term) && !isNegated(cue.term)) },
    )
    .some((cue) => agreementOf(cue, own) < 0 && closenessOf(cue, own) < CLOSENESS.over);
  if (isOpposed)
    return {
      status: "subject_unconfirmed",
      problem: "The page's words for it say the opposite of one of the claim's.",
    };
  const telling = all.filter(({ isName }) => !isName);
  if (telling.length && !telling.some((cue) => closenessOf(cue, own) >= CLOSENESS.far)) {
    return { status: "subject_unconfirmed", problem: "The page does not give it for anything that the claim names." };
  }
  return undefined;
}
