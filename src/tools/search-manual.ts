import { z } from "zod";
import { ElementType } from "../manual/element-base.js";
import { renderSearch } from "../replies/search.js";
import type { SearchResult } from "../search/search.js";
import { queryText, searchedManualParameter, shortText } from "./parameters.js";
import { resolveManuals } from "./resolve.js";
import { defineTool } from "./tool.js";

const MAX_HITS = 20;

export const searchManual = defineTool({
  name: "search_manual",
  title: "Search the manuals",
  description: `Start here. Finds the pages that answer a question, by keyword and by meaning, and quotes the evidence: \
table rows with their headings, steps or sentences, then the warnings that govern them, the same table for other \
models, and the figures cited. Ask in the manual's language, one thing at a time, and name the model if you know it. \
"…" marks words left out: read the page with get_page before following a procedure. For a bare fault code or part \
number use lookup_code; for a comparison or several questions, decompose_question.`,
  input: {
    query: queryText.describe('A question, a symptom or some keywords, such as "hydraulic oil capacity of the 410".'),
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
    const manuals = await resolveManuals(library, manual);
    const { search } = await import("../search/search.js");
    return search(library, { ...request, manuals, explain });
  },
  render: renderSearch,
});
