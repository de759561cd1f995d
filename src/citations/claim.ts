// Reads a claim into clauses, so that each value is checked against its own subject and model.
import { codeKey } from "../text/codes/spelling.js";
import type { DecimalMark } from "../text/numbers.js";
import { readValues, type Value } from "../text/values.js";
import { termsAround } from "./terms.js";

export interface Clause {
  values: Value[];
  /** The manual's models that the values are said to hold for. */
  models: string[];
  terms: Set<string>;
}

/** Where a claim was read is not part of it: "p. 25", "(printed 2-13)", "step 3", "Figure 3-2", "table-25-1". */
const POINTER =
  /\b(?:pp?\.\s?|(?:pages?|seite|printed|steps?|schritt|figure|fig\.|table|tabelle|section|chapter|kapitel|footnote) )\d+(?:[-–.]\d+)*\b|\b(?:table|figure|procedure|warning|text_block)-\d+-\d+|^\s*\d{1,2}[.)] /gim;
const CLAUSE_BREAK = /[;\n]|[,.] |\s(?:and|but|while|whereas|versus|vs\.?|und|aber|et|mais|y|pero)\s/gi;
const RESPECTIVELY = /\b(?:respectively|respectivement|respectivamente|rispettivamente)\b/i;

export function readClaim(claim: string, models: string[], language: string, mark: DecimalMark): Clause[] {
  const text = claim.replace(/[*`\\]/g, "").replace(POINTER, " ");
  const all = readValues(text, mark);
  const byKey = new Map(models.map((model) => [codeKey(model), model]));
  const modelOf = (value: Value): string | undefined =>
    value.kind === "number" && (value.unit || /^\d+[.,]\d\d?$/.test(value.text))
      ? undefined
      : byKey.get(codeKey(value.text));
  const named = all.flatMap((value) => modelOf(value) ?? []);

  const clauses = clauseSpans(
    text,
    all.filter((value) => !modelOf(value)),
  ).map(([from, to]) => {
    const inside = all
      .filter(({ start }) => from <= start && start < to)
      .map((value) => ({ ...value, start: value.start - from, end: value.end - from }));
    return {
      values: inside.filter((value) => !modelOf(value)),
      models: inside.flatMap((value) => modelOf(value) ?? []),
      terms: new Set(termsAround(text.slice(from, to), inside, language)),
    };
  });
  return RESPECTIVELY.test(text) ? pairInOrder(clauses, named) : carryModels(clauses);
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
function pairInOrder(clauses: Clause[], models: string[]): Clause[] {
  const paired = clauses.length === models.length;
  return clauses.map((clause, index) => ({
    ...clause,
    models: paired ? models.slice(index, index + 1) : [],
    terms: new Set(),
  }));
}
