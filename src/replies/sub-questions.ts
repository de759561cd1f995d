import { inline } from "../manual/markdown.js";
import type { MappedQuestion } from "../questions/decompose/decompose.js";
import type { Hit } from "../search/hit.js";
import { lines, paragraphs } from "./format.js";
import { renderHits } from "./hits.js";

/** The hits quoted in the whole reply, about as many as one search gives. The others are named by page. */
const QUOTED_HITS = 6;

/** Each sub-question with its section and its best hits. What several of them find is quoted once. */
export function renderSubQuestions(parts: MappedQuestion[]): string {
  const shown = new Set<string>();
  /** True only the first time that it is given these values. */
  const isNew = (...values: string[]): boolean => {
    const key = values.join();
    if (shown.has(key)) return false;
    shown.add(key);
    return true;
  };
  const withoutRepeats = (hit: Hit): Hit => ({
    ...hit,
    evidence: hit.evidence.filter(({ element_id, text }) => isNew(hit.manual, element_id, text)),
    warnings: hit.warnings.filter(({ element_id, text }) => isNew(hit.manual, element_id, text)),
  });
  const hitsPerPart = Math.ceil(QUOTED_HITS / parts.length);

  const blocks = parts.map(({ sub_question, kind, section_number, section_title, hits, notes }, index) => {
    // The last of several parts is the question as a whole, and its hits are only listed. But a loosely worded list
    // ("contextual") may have been split wrongly, so its best page is quoted if no other part found it.
    const isWholeQuestion = kind !== "fact_finding" && index > 1 && index === parts.length - 1;
    const isBestPageRepeated = parts.slice(0, index).some((part) => part.hits.some((hit) => samePage(hit, hits[0])));
    const hitsForWhole = kind === "contextual" && !isBestPageRepeated ? 1 : 0;
    const leading = hits.filter(({ unlikely }) => !unlikely).slice(0, isWholeQuestion ? hitsForWhole : hitsPerPart);
    const quoted = leading.map(withoutRepeats).filter(({ evidence, warnings }) => evidence.length + warnings.length);
    const repeats = leading.filter((hit) => !quoted.some((other) => samePage(hit, other)));
    return [
      `## ${inline(sub_question)} (${kind.replace("_", "-")})`,
      section_title && `Section: ${inline(`${section_number} ${section_title}`)}`,
      ...notes.filter((note) => (!isWholeQuestion || quoted.length) && isNew(note)),
      renderHits(quoted),
      listPages("As quoted above", repeats),
      listPages(
        leading.length ? "Also" : "Pages",
        hits.filter((hit) => !leading.includes(hit)),
      ),
    ];
  });
  return paragraphs(blocks.map(lines));
}

const samePage = (one: Hit, other: Hit | undefined): boolean => one.manual === other?.manual && one.page === other.page;

function listPages(lead: string, hits: Hit[]): string {
  const places = hits.map(({ manual, page, section }, index) => {
    const name = manual === hits[index - 1]?.manual ? "" : `${inline(manual)}, `;
    return `${name}p. ${page}${section ? ` (${inline(section.split(" > ").at(-1) ?? "")})` : ""}`;
  });
  // The blank line ends the quotation before it.
  return hits.length ? `\n${lead}: ${places.join("; ")}` : "";
}
