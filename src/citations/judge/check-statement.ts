// Checks the values of one statement together. Some are what it asserts, and some only say what that is for.
import type { ClaimedStatement } from "../read/claim.js";
import type { StatedValue } from "../read/stated-values.js";
import { isModelTerm, modelTerm, valueTerm } from "../read/terms.js";
import { isOfKind, matchOf } from "./amounts.js";
import { checkValue } from "./check-value.js";
import { asCondition, checkCount, checkLabel, isCount, labelsWith } from "./conditions.js";
import type { Cue } from "./fit.js";
import { type Evidence, type Finding, type Question, severityOf } from "./question.js";
import { withEndsOfRange, withRangesFor } from "./ranges.js";

export interface ClaimContext {
  evidence: Evidence;
  cuesOf(terms: string[]): Cue[];
  /** The terms of the whole claim, and those of the caller's `subject` and `quote`. */
  terms: string[];
  hints: string[];
  /** The terms of the product's and the maker's names. */
  names: ReadonlySet<string>;
  /** The model labels that fit a model: its own, its family's and its members'. None for the whole series. */
  labelsFitting(model: string): string[];
}

/** A statement about more models than this is about the whole range, and the first stand for it. */
const MAX_MODELS = 8;

/** A name has no finding, nor has a count that nothing contradicts. */
export function checkStatement(statement: ClaimedStatement, context: ClaimContext): Map<StatedValue, Finding> {
  const { evidence } = context;
  const stated = statement.values.filter(({ value }) => !context.names.has(valueTerm(value)));
  const counts = stated.every(isCount) ? [] : stated.filter(isCount);
  const measured = stated.filter((one) => !counts.includes(one));
  const labels = new Map(measured.map((one) => [one, labelsWith(one, evidence.all)]));
  const main = measured.filter(({ measurement }) => !measurement.isCondition);
  // A statement made only of labels asserts its last one: "frame 15 has size 16".
  const last = main.every((one) => labels.get(one)?.length) ? (main.at(-1) ?? measured.at(-1)) : undefined;
  const checked = measured.filter((one) => !labels.get(one)?.length || one.measurement === last?.measurement);
  // A condition that the page sets against no other tells nothing apart, and so need not stand with the value.
  const isTelling = (one: StatedValue): boolean =>
    (one.value.kind === "code" || !!one.value.unit) &&
    evidence.all.some((other) => isOfKind(one, other) && !matchOf(one, other));
  const conditions = statement.values.filter((one) =>
    checked.includes(one) ? one.measurement.isCondition && isTelling(one) : !counts.includes(one),
  );

  const findings = new Map(checked.map((one) => [one, checkForModels(one, statement, conditions, context)]));
  const asserted = [...findings].flatMap(([one, { match }]) => (!one.measurement.isCondition && match?.printed) || []);
  const settle = (one: StatedValue): Finding | undefined => {
    if (counts.includes(one)) return checkCount(one, asserted, evidence.citable);
    const finding = findings.get(one);
    if (!finding) return checkLabel(one, labels.get(one) ?? [], asserted);
    return one.measurement.isCondition && asserted.length
      ? asCondition(one, finding, asserted, evidence.all)
      : withEndsOfRange(one, finding, evidence.citable);
  };
  const settled = stated.map((one) => [one, settle(one)] as const);
  return new Map(settled.flatMap(([one, finding]) => (finding ? [[one, finding] as const] : [])));
}

/** A value that is claimed for several models must hold for each. */
function checkForModels(
  claimed: StatedValue,
  { models, values }: ClaimedStatement,
  allConditions: StatedValue[],
  context: ClaimContext,
): Finding {
  const isOther = ({ measurement }: StatedValue): boolean => measurement !== claimed.measurement;
  // A condition is tied to the asserted values, and not to the other conditions.
  const conditions = claimed.measurement.isCondition ? [] : allConditions.filter(isOther);
  const itself = claimed.measurement.values.map(valueTerm);
  const cuesOf = (terms: string[]): Cue[] => context.cuesOf(terms.filter((term) => !itself.includes(term)));
  const evidence = withRangesFor(claimed, context.evidence);

  const check = (model?: Question["model"]): Finding => {
    const forModel = (terms: string[]): Cue[] =>
      cuesOf([...terms.filter((term) => !isModelTerm(term)), ...(model ? [modelTerm(model.name)] : [])]);
    const cues = {
      own: forModel([...claimed.ownTerms, ...conditions.map(({ value }) => valueTerm(value))]),
      whole: forModel(context.terms),
      hints: cuesOf(context.hints),
    };
    return checkValue({ claimed, model, cues, companions: values.filter(isOther), conditions }, evidence);
  };
  const findings = models
    .map((name) => ({ name, labels: context.labelsFitting(name) }))
    .filter(({ labels }) => labels.length)
    .slice(0, MAX_MODELS)
    .map(check);
  return findings.reduce((worst, one) => (severityOf(one) > severityOf(worst) ? one : worst), findings[0] ?? check());
}
