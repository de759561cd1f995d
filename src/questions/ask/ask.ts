// Answers a question: finds the evidence, has a language model write from it, and checks each statement.
import { checkClaim } from "../../citations/check-claim.js";
import { citedPage } from "../../citations/cited-pages.js";
import { bestEffort, cacheOf } from "../../inference/openai/cache.js";
import { EndpointDown, RequestFailed } from "../../inference/openai/errors.js";
import type { Meter } from "../../inference/openai/meter.js";
import { inline } from "../../manual/markdown.js";
import type { Hit } from "../../search/hit.js";
import type { Build, Library, StoredManual } from "../../store/library.js";
import { decompose } from "../decompose/decompose.js";
import type { AskResult, Citation, Quotation, Statement, WrittenAnswer } from "./answer.js";
import {
  chainOf,
  distinct,
  type Excerpt,
  excerptsQuotedIn,
  gatherSources,
  governingWarnings,
  textOfExcerpt,
} from "./sources.js";
import { splitByLanguageModel } from "./split-by-language-model.js";
import { type Draft, writeAnswer } from "./write-answer.js";

interface AskRequest {
  question: string;
  manuals: Build[];
  /** The manuals that would be searched too, but are queued or have failed. */
  unread?: StoredManual[];
  /** Without a language model, nothing is sent, and the result is the evidence alone. */
  languageModel?: string;
  meter: Meter;
}

interface AnswerAttempt {
  answer: WrittenAnswer | null;
  cited: Excerpt[];
  note?: string;
}

const NO_ANSWER: AnswerAttempt = { answer: null, cited: [] };

/** A wrong key or an exhausted quota is thrown. After any other failure, the result still has the evidence. */
export async function ask(library: Library, request: AskRequest): Promise<AskResult> {
  const { question, manuals, languageModel, meter } = request;
  const split = languageModel
    ? await splitByLanguageModel(library, { question, manuals, languageModel, meter })
    : undefined;
  if (!(meter.halted.reason instanceof EndpointDown)) meter.halted.throwIfAborted();

  const { sub_questions } = await decompose(library, { ...request, retrieve: true, parts: split?.parts });
  const hitLists = sub_questions.map(({ hits }) => hits);
  const { answer, cited, note } = languageModel
    ? await attemptAnswer(library, { ...request, languageModel }, hitLists)
    : NO_ANSWER;
  const procedures = answer?.complete ? [] : await leadingProcedures(library, manuals, hitLists);
  const warnings = await governingWarnings(library, [...cited, ...procedures]);
  return {
    answer,
    warnings: warnings.map((warning) => ({
      ...quotationOf(warning),
      text: warning.element.text,
      severity: warning.element.severity,
    })),
    sub_questions,
    procedures: procedures.map(quotationOf),
    notes: [note, split?.note].filter((text) => text !== undefined),
  };
}

async function attemptAnswer(
  library: Library,
  request: AskRequest & { languageModel: string },
  hitLists: Hit[][],
): Promise<AnswerAttempt> {
  const { question, manuals, languageModel, meter } = request;
  const sources = await gatherSources(library, manuals, hitLists);
  if (!sources[0]) return { ...NO_ANSWER, note: "No answer was written, because no text was found to write it from." };
  try {
    const cache = bestEffort(cacheOf(library, sources[0].manual.id));
    const draft = await writeAnswer(question, sources, { languageModel, meter, cache });
    const statements = await Promise.all(draft.statements.map((statement) => checkStatement(library, statement)));
    const complete = draft.complete && statements.length > 0 && statements.every(({ text }) => text !== null);
    return {
      answer: { source: "model", model: languageModel, statements, complete },
      cited: draft.statements.flatMap(({ cited }) => cited),
    };
  } catch (error) {
    if (!(error instanceof RequestFailed || error instanceof EndpointDown)) throw error;
    return { ...NO_ANSWER, note: `No answer was written. ${inline(error.message)}` };
  }
}

/** A wrong value is worse than none, so a statement that fails the check loses its text. */
async function checkStatement(library: Library, { text, cited }: Draft["statements"][number]): Promise<Statement> {
  if (!cited[0]) return { text: null, citations: [], verdict: "not_supported", values: [] };
  const byPage = new Map(cited.map((excerpt) => [`${excerpt.manual.id}\n${excerpt.page.page}`, excerpt]));
  const pages = await Promise.all([...byPage.values()].map(({ manual, page }) => citedPage(library, manual, page)));
  const models = [...new Set(cited.flatMap(({ manual }) => manual.models))];
  const check = checkClaim({ claim: text }, pages, { ...cited[0].manual, models });
  return { text: check.verdict === "not_supported" ? null : text, citations: cited.map(citationOf), ...check };
}

/**
 * The whole procedures behind the best hits. A hit quotes a few steps, but someone who works from it needs them all.
 */
async function leadingProcedures(library: Library, manuals: Build[], hitLists: Hit[][]): Promise<Excerpt[]> {
  const parts: Excerpt[] = [];
  for (const hit of hitLists.flatMap((hits) => hits.slice(0, 1))) {
    for (const excerpt of await excerptsQuotedIn(library, manuals, hit)) {
      if (excerpt.element.type === "procedure") parts.push(...(await chainOf(library, excerpt)));
    }
  }
  return distinct(parts);
}

function citationOf({ manual, page: { page, page_label }, element }: Excerpt): Citation {
  return { manual: manual.id, page, page_label, element_id: element.id, source: element.source };
}

function quotationOf(excerpt: Excerpt): Quotation {
  return { ...citationOf(excerpt), text: textOfExcerpt(excerpt), doubtful: excerpt.element.doubtful };
}
