import { identifiersIn } from "../../text/codes/find-codes.js";
import { modelReaderFor } from "../../text/model-names.js";
import { readClauses } from "./clauses.js";
import { comparedThings } from "./comparisons.js";
import { CONTEXT, has } from "./grammar.js";
import { listedThings } from "./lists.js";

export interface SubQuestion {
  sub_question: string;
  kind: "fact_finding" | "comparative" | "contextual";
  /** The number or title of the section where the answer is expected, when the splitter has seen the outline. */
  section?: string;
  /** Other wordings, when a language model split the question. */
  also?: string[];
}

/** Beyond this many, the parts would crowd each other out of one reply. The whole question stands in for the rest. */
const MAX_PARTS = 8;

/**
 * The parts of a question, each readable alone, fact-finding first. The last is the question as a whole, for the pages
 * that treat its parts together. A simple question comes back as it is.
 */
export function splitQuestion(question: string, models: string[] = [], language = "en"): SubQuestion[] {
  const text = question.replace(/\s+/g, " ").trim();
  const { situation, questions } = readClauses(text, language);
  const compared = questions.map((clause) => comparedThings(clause, language));
  const parts = questions.flatMap(
    (clause, index) => compared[index] ?? listedThings(clause, models, language) ?? clause,
  );
  const distinct = [
    ...new Set(
      withSharedNames(
        parts.filter((part) => /[\p{L}\d]/u.test(part)),
        situation,
        models,
      ),
    ),
  ].slice(0, MAX_PARTS);
  if (distinct.length < 2) return [{ sub_question: text, kind: "fact_finding" }];

  const asksContext = (part: string): boolean => has(`^(?:\\S+ ){0,2}${CONTEXT}`, part) && questions.length > 1;
  return [
    ...distinct.filter((part) => !asksContext(part)).map((part) => subQuestion(part, "fact_finding")),
    ...distinct.filter(asksContext).map((part) => subQuestion(part, "contextual")),
    subQuestion(text, compared.some(Boolean) ? "comparative" : "contextual"),
  ];
}

/** The caller's own parts. One that names no model is for the question's model, if that names just one. */
export function givenParts(question: string, parts: string[], models: string[]): SubQuestion[] {
  const reader = modelReaderFor(models);
  const named = reader.asked(question);
  const withModel = (part: string): string =>
    named.length === 1 && !reader.mentionsIn(part).length ? `${part} (${named[0]})` : part;
  return [...new Set(parts.map(withModel))].map((part) => subQuestion(part, "fact_finding"));
}

const subQuestion = (sub_question: string, kind: SubQuestion["kind"]): SubQuestion => ({ sub_question, kind });

/** Adds to each part the question's model, if it names just one, and the codes of the situation that it describes. */
function withSharedNames(parts: string[], situation: string, models: string[]): string[] {
  const reader = modelReaderFor(models);
  const named = reader.asked([situation, ...parts].join(", "));
  const codes = identifiersIn(situation);
  return parts.map((part) => {
    const model = named.length === 1 && !reader.mentionsIn(part).length ? named : [];
    const missing = new Set([...model, ...codes.filter((code) => !part.includes(code))]);
    return missing.size ? `${part} (${[...missing].join(", ")})` : part;
  });
}
