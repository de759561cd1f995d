// The text that `inspect` prints: a line for each element, and the reasons for the decisions.

import { describeFailedPages } from "../../indexing/describe-progress.js";
import { contains, grow } from "../../ingest/geometry/box.js";
import type { PageBreakDecision } from "../../ingest/structure/decisions.js";
import type { Box } from "../../manual/box.js";
import type { Element } from "../../manual/element.js";
import { type ElementType, pageOfId } from "../../manual/element-base.js";
import type { Page } from "../../manual/page.js";
import { columnCount, headerRowCount, rowCount } from "../../manual/tables/cells.js";
import { oneLine } from "../../text/fold.js";
import type { Decisions, Finding } from "./collect-decisions.js";
import { type Context, isComplete } from "./read-context.js";

/** Enough of a paragraph to recognise it on the page. */
const EXCERPT_CHARS = 36;
/** Boxes are rounded, so a paragraph can stick out of the element that it was merged into by this much. */
const ROUNDING_PT = 0.1;

const TOPICS: Record<Finding["topic"], { heading: string; none: string }> = {
  table: { heading: "Tables", none: "nothing on the page looks like a table" },
  columns: { heading: "Columns", none: "no channel of white space has print on both sides" },
  margin: { heading: "Headers and footers", none: "no paragraph stands near the top or the bottom of the page" },
};

type Subject = PageBreakDecision["subject"];

const ELEMENT_TYPES: Record<Subject, ElementType> = {
  table: "table",
  procedure: "procedure",
  text: "text_block",
  warning: "warning",
};

const boxText = (box: Box): string => `[${box.map(Math.round).join(",")}]`;

/** Scripts parse these lines, so their form stays as released. */
export function describeElement(element: Element): string {
  const place = `${element.id} ${boxText(element.bbox)}`;
  if (element.type !== "table") return element.type === "text_block" ? `${place} ${element.role}` : place;
  const { cells, method, confidence, problems } = element;
  const shape = `${rowCount(cells)} rows (${headerRowCount(cells)} in the header), ${columnCount(cells)} columns`;
  return [`${place} ${shape}, by ${method}, confidence ${confidence}`, ...problems].join(". ");
}

export function explainDecisions(page: number, decisions: Decisions, context: Context): string {
  const topics = Object.entries(TOPICS).map(([topic, { heading, none }]) => {
    const lines = describeFindings(decisions.findings.filter((finding) => finding.topic === topic));
    return section(heading, lines.length ? lines : [none]);
  });
  const breaks = [page - 1, page]
    .filter((before) => before >= 1 && before < decisions.pages.length)
    .map((before) => section(`Page break from ${before} to ${before + 1}`, describeBreak(before, decisions)));
  return [...topics, ...breaks, section("Pages read", describeContext(context))].join("\n");
}

/** A manual's text can hold control characters, which a terminal would obey. */
const section = (heading: string, lines: string[]): string =>
  `${heading}\n${lines.map((line) => `  ${line.replace(/[\p{Cc}\p{Bidi_C}]/gu, " ")}\n`).join("")}`;

/** A line for each number. */
function describeFindings(findings: Finding[]): string[] {
  return findings.flatMap((finding) => {
    const { number, verdict, bbox, text, reason } = finding;
    const [first, ...others] = findings.filter((other) => other.number === number);
    const place = `${text ? excerpt(text) : boxText(bbox)}${others.length ? ` and ${others.length} more` : ""}`;
    return finding === first ? `${`(${number})`.padEnd(4)} ${place}: ${verdict}, because ${reason}` : [];
  });
}

function excerpt(text: string): string {
  const chars = [...oneLine(text)];
  return `"${chars.slice(0, EXCERPT_CHARS).join("")}${chars.length > EXCERPT_CHARS ? "…" : ""}"`;
}

/** The decisions at the break between page `before` and the next. A link can pass over pages, and so over several breaks. */
function describeBreak(before: number, { pages, pageBreaks }: Decisions): string[] {
  const unread = pages.slice(before - 1, before + 1).find(({ kind }) => kind === "unread");
  const here = pageBreaks.filter(({ page, nextPage }) => page <= before && before < nextPage);
  const lines = (Object.keys(ELEMENT_TYPES) as Subject[]).flatMap((subject) => {
    const ofSubject = here.filter((decision) => decision.subject === subject);
    // Of several lists on a page, only the last could have continued.
    const decision = ofSubject.find(({ continues }) => continues) ?? ofSubject.findLast(({ page }) => page === before);
    if (decision) return describeContinuation(decision, pages);
    return subject === "procedure" ? `no procedure continues, because no steps were found on page ${before}` : [];
  });
  return unread ? [`page ${unread.page} could not be read`, ...lines] : lines;
}

function describeContinuation(decision: PageBreakDecision, pages: Page[]): string {
  const { subject, continues, reason } = decision;
  const [earlier, later] = [decision.earlier, decision.later].map(
    (element) => element && finalId(element, ELEMENT_TYPES[subject], pages),
  );
  if (!earlier) return `no ${subject} continues, because ${reason}`;
  return `${earlier} ${continues ? "continues" : "does not continue"}${later ? ` in ${later}` : ""}, because ${reason}`;
}

/** The id of the element of this type that `judged` is, or that it became part of. */
function finalId(judged: Element, type: ElementType, pages: Page[]): string | undefined {
  const { elements } = pages[(pageOfId(judged.id) ?? 0) - 1] as Page;
  if (elements.includes(judged)) return judged.type === type ? judged.id : undefined;
  return elements.findLast((other) => other.type === type && contains(grow(other.bbox, ROUNDING_PT), judged.bbox))?.id;
}

function describeContext(context: Context): string[] {
  const { metadata, first, last, withoutOcr, failed } = context;
  const range = `${first} to ${last} of ${metadata.pageCount}`;
  const failures = describeFailedPages({ failed_pages: failed });
  if (isComplete(context)) return [`${range}, as an ingest reads them`, ...failures];
  return [
    withoutOcr ? `${range}; OCR was skipped on ${withoutOcr} of them` : range,
    ...failures,
    "an ingest reads more, so its headers, footers, page breaks and ids can differ; use --all-pages to match it",
  ];
}
