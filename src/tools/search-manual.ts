import { z } from "zod";
import { ElementType } from "../manual/element-base.js";
import { renderSearch } from "../replies/search.js";
import type { SearchResult } from "../search/search.js";
import { queryText, searchedManualParameter, sentenceList, shortText } from "./parameters.js";
import { resolveScope } from "./resolve.js";
import { defineTool } from "./tool.js";

const MAX_HITS = 20;
const MAX_REWORDINGS = 5;

export const searchManual = defineTool({
  name: "search_manual",
  title: "Search the manuals",
  description: `Start here. Finds the pages that answer a question, by keyword and by meaning, and quotes the evidence: \
table rows with their headings, steps or sentences, then the warnings that govern them, the same table for other \
models, and the figures cited. Ask one thing at a time, and name the machine or model if you know it: its name chooses \
the manual. Always add about three wordings in \`also\`, as the manual would put it and in the manual's language: \
they find the page far more often. "…" marks words left out: read the whole with get_section before following a \
procedure. For a bare fault code or part number use lookup_code; for every place that has a phrase, find_text; for a \
comparison or several questions, decompose_question.`,
  input: {
    query: queryText.describe('A question, a symptom or some keywords, such as "hydraulic oil capacity of the 410".'),
    also: sentenceList(MAX_REWORDINGS).describe(
      "Up to five other wordings of the same question, in the manual's language: the formal name of the part, the " +
        'likely heading, the words of the answer. For "shakes at one speed": ["vibration at a certain speed", ' +
        '"resonance", "skip frequency"]. Codes and models are taken from query alone.',
    ),
    manual: searchedManualParameter,
    model: shortText
      .optional()
      .describe(
        "A machine's model. Leaves out what is surely for others. A name that list_manuals lacks is matched as text.",
      ),
    section: shortText
      .optional()
      .describe("A section's number or title, as get_outline gives it. Searches only there."),
    type: ElementType.optional().describe("Searches only this kind of element."),
    limit: z.int().min(1).max(MAX_HITS).default(5).describe("How many pages to return."),
    mode: z
      .enum(["hybrid", "keyword", "semantic"])
      .default("hybrid")
      .describe("Match by words and meaning, or by one alone."),
  },
  async run({ manual, ...request }, { library, explain }): Promise<SearchResult> {
    const scope = await resolveScope(library, manual);
    const { search } = await import("../search/search.js");
    return search(library, { ...request, ...scope, explain });
  },
  render: renderSearch,
});
