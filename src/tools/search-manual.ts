import { z } from "zod";
import { ElementType } from "../manual/element-base.js";
import { renderHits } from "../replies/hits.js";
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
    model: shortText.optional().describe("A machine's model. Leaves out the rows and columns that are for others."),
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
  async run({ manual, ...request }, { library }): Promise<SearchResult> {
    const manuals = await resolveManuals(library, manual);
    const { search } = await import("../search/search.js");
    return search(library, { ...request, manuals });
  },
  render({ hits, notes }) {
    if (!hits.length) return ["Nothing found. Try other words or fewer filters, or get_outline.", ...notes].join("\n");
    return [notes.join("\n"), renderHits(hits), nextCalls(hits)].filter(Boolean).join("\n\n");
  },
});

function nextCalls(hits: SearchResult["hits"]): string {
  const evidence = hits.flatMap((hit) => hit.evidence);
  const figures = hits
    .flatMap(({ references = [] }) => references)
    .some(({ element_id }) => element_id?.startsWith("figure"));
  const calls = [
    "get_page for a whole page and its warnings",
    evidence.some(({ type }) => type === "table") && "get_table_html for a table",
    evidence.some((part) => part.previous_part ?? part.next_part) && "follow_cross_page_chain for what continues",
    (figures || evidence.some(({ type }) => type === "figure")) && "get_figure for a figure",
  ];
  return `Next: ${calls.filter(Boolean).join("; ")}.`;
}
