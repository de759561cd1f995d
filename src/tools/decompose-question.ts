import { z } from "zod";
import { decompositionLanguageModel } from "../inference/openai/settings.js";
import { splitByLanguageModel } from "../questions/ask/split-by-language-model.js";
import { paragraphs } from "../replies/format.js";
import { renderSubQuestions } from "../replies/sub-questions.js";
import { queryText, searchedManualParameter } from "./parameters.js";
import { resolveManuals } from "./resolve.js";
import { defineTool } from "./tool.js";

export const decomposeQuestion = defineTool({
  name: "decompose_question",
  title: "Decompose a question",
  description:
    "Use this for a question that compares things, lists several models or asks several things at once, where one " +
    "search would find only one of the pages. Splits it into fact-finding, comparative and contextual sub-questions, " +
    "maps each to a section of the manual, and searches for each. A simple question comes back as one.",
  input: {
    question: queryText.describe("The whole question, in the user's words."),
    manual: searchedManualParameter,
    retrieve: z.boolean().default(true).describe("False gives only the sub-questions and their sections."),
  },
  async run({ question, manual, retrieve }, { library, signal }) {
    const manuals = await resolveManuals(library, manual);
    const languageModel = decompositionLanguageModel();
    const split = languageModel
      ? await splitByLanguageModel(library, { question, manuals, languageModel, signal })
      : undefined;
    const { decompose } = await import("../questions/decompose/decompose.js");
    return { ...(await decompose(library, { question, manuals, retrieve, parts: split?.parts })), note: split?.note };
  },
  render: ({ sub_questions, note }) => paragraphs([note, renderSubQuestions(sub_questions)]),
});
