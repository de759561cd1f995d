import { z } from "zod";
import { decompositionLanguageModel } from "../inference/openai/settings.js";
import { splitByLanguageModel } from "../questions/ask/split-by-language-model.js";
import { paragraphs } from "../replies/format.js";
import { renderSubQuestions } from "../replies/sub-questions.js";
import { queryText, searchedManualParameter, sentenceList } from "./parameters.js";
import { resolveScope } from "./resolve.js";
import { defineTool } from "./tool.js";

const MAX_SUB_QUESTIONS = 8;

export const decomposeQuestion = defineTool({
  name: "decompose_question",
  title: "Decompose a question",
  description:
    "Use this for a question that compares things, lists several models or asks several things at once, where one " +
    "search would find only one of the pages. Splits it into fact-finding, comparative and contextual sub-questions, " +
    "maps each to a section of the manual, and searches for each. A simple question comes back as one. " +
    "Give your own `sub_questions` where you can: the built-in split goes by grammar alone, and cannot reword.",
  input: {
    question: queryText.describe("The whole question, in the user's words."),
    sub_questions: sentenceList(MAX_SUB_QUESTIONS).describe(
      "Your own split, in up to eight parts: each complete in itself, in the manual's language and its likely terms.",
    ),
    manual: searchedManualParameter,
    retrieve: z.boolean().default(true).describe("False gives only the sub-questions and their sections."),
  },
  async run({ question, sub_questions = [], manual, retrieve }, { library, signal }) {
    const { manuals, unread } = await resolveScope(library, manual);
    const languageModel = sub_questions.length ? undefined : decompositionLanguageModel();
    const split = languageModel
      ? await splitByLanguageModel(library, { question, manuals, languageModel, signal })
      : undefined;
    const { decompose } = await import("../questions/decompose/decompose.js");
    const { givenParts } = await import("../questions/decompose/split-question.js");
    const models = manuals.flatMap((one) => one.models);
    const parts = sub_questions.length ? givenParts(question, sub_questions, models) : split?.parts;
    return { ...(await decompose(library, { question, manuals, unread, retrieve, parts })), note: split?.note };
  },
  render: ({ sub_questions, note }) => paragraphs([note, renderSubQuestions(sub_questions)]),
});
