// What the embedding model reads. Every word costs time, so context is given once and kept short.

import type { Element } from "../../manual/element.js";
import { enrichmentText } from "../../manual/enrichment.js";
import type { ManualFacts } from "../../manual/manual.js";
import type { Page } from "../../manual/page.js";
import { contentOf } from "../../manual/page.js";
import { clip } from "../../text/sentences.js";
import type { LineGroup } from "./split-page.js";

const MAX_HEADINGS_CHARS = 110;
const MAX_COLUMNS_CHARS = 90;
const MAX_GROUPS_CHARS = 110;
const MAX_TITLE_CHARS = 30;
const MAX_SUMMARIES_CHARS = 160;
const MAX_KEYWORDS_CHARS = 60;
/** A language model's description is all that a diagram can be found by, so it may fill the embedding window. */
const MAX_ENRICHMENT_CHARS = 700;

export function passageText({ headings, lines }: LineGroup): string {
  const columns = distinct(lines.flatMap(({ place }) => place?.columns ?? []));
  const body = lines.map(({ text, place }, at) => {
    if (!place) return text;
    const before = lines[at - 1]?.place;
    const said = [...(before?.groups ?? []), ...(before?.row.values ?? []).map((value) => value.text)];
    const groups = place.groups.filter((group) => !said.some((words) => words.startsWith(group.replace(/ …$/, ""))));
    return `${[clip(groups.join(", "), MAX_GROUPS_CHARS), text].filter(Boolean).join(": ")}.`;
  });
  return tidy([nearestHeadings(headings), clip(columns.join(", "), MAX_COLUMNS_CHARS), body.join(" ")]);
}

/** The page as a whole: manual, section and page; titles and summaries; then entities, warnings, keywords and models. */
export function pageText(manual: ManualFacts, page: Page): string {
  const elements = contentOf(page);
  const listed = (pick: (element: Element) => string | string[], chars: number): string =>
    clip(distinct(elements.flatMap(pick)).join(", "), chars);
  return tidy([
    clip(manual.title, MAX_TITLE_CHARS),
    nearestHeadings((page.subsection ?? page.section)?.path ?? []),
    `page ${page.page_label ?? page.page}`,
    clip(enrichmentText(page), MAX_ENRICHMENT_CHARS),
    listed(({ title, summary, enrichment }) => [enrichment?.title || title, summary], MAX_SUMMARIES_CHARS),
    listed(({ entities }) => entities.slice(0, 2), MAX_TITLE_CHARS),
    listed((element) => (element.type === "warning" ? element.severity : []), MAX_TITLE_CHARS),
    listed(({ keywords }) => keywords.slice(0, 3), MAX_KEYWORDS_CHARS),
    listed(({ model_applicability }) => model_applicability, MAX_TITLE_CHARS),
  ]);
}

/** The innermost headings, without their numbers, which mean nothing to the model. */
function nearestHeadings(path: string[]): string {
  const nearest = path.slice(-2).map((heading) => heading.replace(/^\d[\d.-]*\s+/, ""));
  while (nearest.length > 1 && nearest.join(", ").length > MAX_HEADINGS_CHARS) nearest.shift();
  return clip(nearest.join(", "), MAX_HEADINGS_CHARS);
}

const distinct = (texts: string[]): string[] => [...new Set(texts)].filter(Boolean);

/** Dot leaders and ruled blanks cost a token for each character. */
function tidy(parts: string[]): string {
  return parts
    .filter(Boolean)
    .join(": ")
    .replace(/([^\p{L}\p{N}\s])(?:\s*\1)+/gu, "$1")
    .replace(/\s+/g, " ");
}
