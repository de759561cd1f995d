import { inline } from "../manual/markdown.js";
import type { MappedQuestion } from "../questions/decompose/decompose.js";
import type { Hit } from "../search/hit.js";
import { renderHits } from "./hits.js";

/** About as many hits are quoted in all as one search gives. The others are named by page. */
const QUOTED_HITS = 6;

/** Each sub-question with its section and its best hits. What several of them find is quoted once. */
export function renderSubQuestions(parts: MappedQuestion[]): string {
  const said = new Set<string>();
  const isNew = (...about: string[]): boolean => !said.has(`${about}`) && Boolean(said.add(`${about}`));
  const withoutRepeats = (hit: Hit): Hit => ({
    ...hit,
    evidence: hit.evidence.filter(({ element_id, text }) => isNew(hit.manual, element_id, text)),
    warnings: hit.warnings.filter(({ element_id, text }) => isNew(hit.manual, element_id, text)),
  });
  const share = Math.ceil(QUOTED_HITS / parts.length);

  const blocks = parts.map(({ sub_question, kind, section_number, section_title, hits, notes }, index) => {
    // The last of several is the question as a whole. A loose list may have been cut amiss, so a new best
    // page is quoted.
    const isWhole = kind !== "fact_finding" && index > 1 && index === parts.length - 1;
    const isKnown = parts.slice(0, index).some((part) => part.hits.some((hit) => samePage(hit, hits[0])));
    const leading = hits.slice(0, isWhole ? Number(!isKnown && kind === "contextual") : share);
    const quoted = leading.map(withoutRepeats).filter(({ evidence, warnings }) => evidence.length + warnings.length);
    const repeats = leading.filter((hit) => !quoted.some((other) => samePage(hit, other)));
    return [
      `## ${inline(sub_question)} (${kind.replace("_", "-")})`,
      section_title && `Section: ${inline(`${section_number} ${section_title}`)}`,
      ...notes.filter((note) => (!isWhole || quoted.length) && isNew(note)),
      renderHits(quoted),
      pointers("As quoted above", repeats),
      pointers(leading.length ? "Also" : "Pages", hits.slice(leading.length)),
    ];
  });
  return blocks.map((lines) => lines.filter(Boolean).join("\n")).join("\n\n");
}

const samePage = (one: Hit, other: Hit | undefined): boolean => one.manual === other?.manual && one.page === other.page;

function pointers(lead: string, hits: Hit[]): string {
  const places = hits.map(({ manual, page, section }, index) => {
    const name = manual === hits[index - 1]?.manual ? "" : `${inline(manual)}, `;
    return `${name}p. ${page}${section ? ` (${inline(section.split(" > ").at(-1) ?? "")})` : ""}`;
  });
  // The blank line ends the quotation before it.
  return hits.length ? `\n${lead}: ${places.join("; ")}` : "";
}
