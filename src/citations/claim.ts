// Reads a claim into clauses, so that each value is checked against its own subject and model.

import { labelsIn } from "../text/labels.js";
import type { ModelMention } from "../text/model-names.js";
import { modelReaderFor } from "../text/model-names.js";
import type { DecimalMark } from "../text/numbers.js";
import type { Span } from "../text/span.js";
import { blankOut, PLACEHOLDER } from "../text/span.js";
import { leadingUnit } from "../text/units.js";
import { readValues, type Value } from "../text/values.js";
import { anyWord, wholeWord } from "../text/word-lists.js";
import { termsAround } from "./terms.js";

export interface Clause {
  values: Value[];
  /** The manual's models that the values are said to hold for. */
  models: string[];
  terms: Set<string>;
}

/** The ways in which a reply names a place, and a list's number: "(printed 2-13)", "table-25-1", "3. ". */
const REPLY_POINTER =
  /\bprinted \d+(?:[-–.]\d+)*\b|\b(?:table|figure|procedure|warning|text_block)-\d+-\d+|^\s*\d{1,2}[.)] /gim;
const CONJUNCTION = anyWord((of) => [of.grammar?.and, of.grammar?.shortAnd, of.grammar?.but, of.questions?.versus]);
const CLAUSE_BREAK = new RegExp(String.raw`[;\n]|[,.] |\s${CONJUNCTION}\s`, "gu");
const RESPECTIVELY = new RegExp(
  wholeWord((of) => of.questions?.respectively),
  "iu",
);

export function readClaim(claim: string, models: string[], language: string, mark: DecimalMark): Clause[] {
  const text = withoutPointers(claim.replace(/[*`\\]/g, ""));
  const reader = modelReaderFor(models);
  // Only the number of a model's name, with no "the" before it, is a value that must be checked.
  const mentions = reader.mentionsIn(text).filter(({ isShort, isIntroduced }) => !isShort || isIntroduced);
  const values = readValues(blankOut(text, mentions, PLACEHOLDER), mark);

  const clauses = clauseSpans(text, values).map(([from, to]) => {
    const words = text.slice(from, to);
    const inside = <Found extends Span>(spans: Found[]): Found[] =>
      spans
        .filter(({ start }) => from <= start && start < to)
        .map((span) => ({ ...span, start: span.start - from, end: span.end - from }));
    return {
      values: inside(values),
      models: reader.selectedBy(inside(mentions), words),
      terms: new Set(termsAround(words, readValues(words, mark), language)),
    };
  });
  return RESPECTIVELY.test(text) ? pairInOrder(clauses, mentions) : carryModels(clauses);
}

/** Where a claim was read is not part of it: "p. 25", "step 3", "Figure 3-2". The 5 of "step 5 mm" is a value. */
function withoutPointers(claim: string): string {
  const text = claim.replace(REPLY_POINTER, " ");
  const hasUnit = ({ end }: Span): boolean => leadingUnit(text.slice(end).trimStart()) !== undefined;
  return blankOut(
    text,
    labelsIn(text).filter((label) => !hasUnit(label)),
  );
}

/** A clause ends at a comma or a conjunction once it has a value, if another value follows. */
function clauseSpans(text: string, values: Value[]): [number, number][] {
  const starts = [0];
  for (const { index } of text.matchAll(CLAUSE_BREAK)) {
    const from = starts.at(-1) ?? 0;
    const closes =
      values.some(({ start }) => from <= start && start < index) && values.some(({ start }) => start > index);
    if (closes && !values.some(({ start, end }) => start <= index && index < end)) starts.push(index);
  }
  return starts.map((start, index) => [start, starts[index + 1] ?? text.length]);
}

/** A clause that names no model speaks of the one named before it, or else of the one named after. */
function carryModels(clauses: Clause[]): Clause[] {
  let current = clauses.find(({ models }) => models.length)?.models ?? [];
  return clauses.map((clause) => {
    if (clause.models.length) current = clause.models;
    return { ...clause, models: current };
  });
}

/** "The 410 and 520 hold 39 and 41 gal respectively." The words cannot be shared out, so only the models are. */
function pairInOrder(clauses: Clause[], mentions: ModelMention[]): Clause[] {
  const paired = clauses.length === mentions.length;
  return clauses.map((clause, index) => ({
    ...clause,
    models: (paired && mentions[index]?.models) || [],
    terms: new Set(),
  }));
}
