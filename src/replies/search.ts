import type { Hit } from "../search/hit.js";
import type { SearchResult } from "../search/search.js";
import { lines, paragraphs } from "./format.js";
import { renderHits } from "./hits.js";

export function renderSearch({ hits, notes }: SearchResult): string {
  if (!hits.length) return lines(["Nothing found. Try other words or fewer filters, or get_outline.", ...notes]);
  return paragraphs([lines(notes), renderHits(hits), nextCalls(hits.filter(({ unlikely }) => !unlikely))]);
}

function nextCalls(hits: Hit[]): string {
  const evidence = hits.flatMap((hit) => hit.evidence);
  const citesFigure = hits
    .flatMap(({ references = [] }) => references)
    .some(({ element_id }) => element_id?.startsWith("figure"));
  const calls = [
    "get_page for a whole page and its warnings",
    evidence.some(({ type }) => type === "procedure") && "get_section for a whole procedure",
    evidence.some(({ type }) => type === "table") && "get_table_html for a table",
    evidence.some((part) => part.previous_part ?? part.next_part) && "follow_cross_page_chain for what continues",
    (citesFigure || evidence.some(({ type }) => type === "figure")) && "get_figure for a figure",
  ];
  return `Next: ${calls.filter(Boolean).join("; ")}.`;
}
