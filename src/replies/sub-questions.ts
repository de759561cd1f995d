import { inline } from "../manual/markdown.js";
import type { MappedQuestion } from "../search/decompose/decompose.js";
import type { Hit } from "../search/hit.js";
import { renderHits } from "./hits.js";

/** About as many hits are quoted in all as one search gives. The others are named by page. */
const QUOTED_HITS = 6;

/** Each sub-question with its section and its best hits. What several of them find is quoted once. */
export function renderSubQuestions(parts: MappedQuestion[]): string {
  const facts = parts.filter(({ kind }) => kind === "fact_finding").length;
  const said = new Set<string>();
  const isNew = (text: string): boolean => !said.has(text) && Boolean(said.add(text));

  const blocks = parts.map(({ sub_question, kind, section_number, section_title, hits, notes }, index) => {
    const share = Math.max(1, Math.floor(QUOTED_HITS / Math.max(1, facts + Number(facts > 1))));
    // The last of several is the question as a whole, whose facts its parts have found.
    const isWhole = kind !== "fact_finding" && index > 1 && index === parts.length - 1;
    const leading = hits.slice(0, isWhole ? 0 : share);
    const fresh = leading.filter(({ manual, page, evidence }) => isNew(JSON.stringify([manual, page, evidence])));
    return [
      `## ${inline(sub_question)} (${kind.replace("_", "-")})`,
      section_title && `Section: ${inline(`${section_number} ${section_title}`)}`,
      ...notes.filter(isNew),
      pointers("As quoted above", leading.filter((hit) => !fresh.includes(hit))),
      renderHits(fresh),
      pointers(leading.length ? "Also" : "Pages", hits.slice(leading.length)),
    ];
  });
  return blocks.map((lines) => lines.filter(Boolean).join("\n")).join("\n\n");
}

function pointers(lead: string, hits: Hit[]): string {
  const places = hits.map(({ manual, page, section }, index) => {
    const name = manual === hits[index - 1]?.manual ? "" : `${inline(manual)}, `;
    return `${name}p. ${page}${section ? ` (${inline(section.split(" > ").at(-1) ?? "")})` : ""}`;
  });
  // The blank line ends the quotation before it.
  return hits.length ? `\n${lead}: ${places.join("; ")}` : "";
}
