import { inline, quote } from "../manual/markdown.js";
import type { AskResult, Citation, Quotation, Statement, WrittenAnswer } from "../questions/ask/answer.js";
import { renderCheckedValue } from "./claim-check.js";
import { pageName } from "./format.js";
import { provenanceNote } from "./provenance.js";
import { renderSubQuestions } from "./sub-questions.js";

/** The warnings come first, as they do in a manual. The evidence follows unless the answer is complete. */
export function renderAnswer({ answer, warnings, sub_questions, procedures, notes }: AskResult): string {
  const searchNotes = [...new Set(sub_questions.flatMap((part) => part.notes))];
  const rest = answer?.complete
    ? searchNotes
    : [...notes, renderSubQuestions(sub_questions), ...renderProcedures(procedures)];
  return [
    ...warnings.map((warning) => renderQuotation(warning, `${warning.severity.toUpperCase()} · `)),
    ...(answer ? renderWrittenAnswer(answer) : []),
    ...rest,
  ].join("\n\n");
}

function renderWrittenAnswer({ model: languageModel, statements, complete }: WrittenAnswer): string[] {
  if (!statements.length) return [`The language model (${inline(languageModel)}) found no answer in the pages below.`];
  return [
    statements.map(renderStatement).join("\n"),
    `Written by a language model (${inline(languageModel)}). Its numbers, units, bounds and codes were checked against the pages cited; its other words were not.`,
    ...(complete ? [] : ["The answer is incomplete. The evidence follows."]),
  ];
}

function renderStatement({ text, citations, verdict, values }: Statement): string {
  if (!citations.length) return "- WITHHELD: a statement that cites no page.";
  const places = [...new Set(citations.map(renderCitation))].join("; ");
  const lead = verdict === "uncertain" ? "UNCONFIRMED: " : "";
  const head = text === null ? "WITHHELD: a statement that its page does not support." : lead + inline(text);
  const shown = new Set<string>();
  const notes = values
    .filter((value) => value.problem ?? value.converted_from)
    .map((value) => renderCheckedValue(value, shown));
  return [`- ${head} [${places}]`, ...notes].join("\n").replace(/\n(?=.)/g, "\n  ");
}

function renderCitation(citation: Citation): string {
  return `${inline(citation.manual)}, ${pageName(citation)}${citation.source === "ocr" ? ", read by OCR" : ""}`;
}

function renderQuotation(quotation: Quotation, lead = ""): string {
  const doubts = quotation.doubtful?.length ? ` · ${provenanceNote(quotation)}` : "";
  return `${lead}${renderCitation(quotation)}${doubts}\n${quote(quotation.text)}`;
}

function renderProcedures(parts: Quotation[]): string[] {
  return parts.length ? ["## The steps in full", ...parts.map((part) => renderQuotation(part))] : [];
}
