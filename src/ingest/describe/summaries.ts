// Titles, summaries and the page's description. They are made of the manual's own words, and of counts.
import type { Element } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import { contentOf } from "../../manual/page.js";
import { columnHeadings, tableTitles } from "../../manual/tables/rows.js";
import { oneLine } from "../../text/fold.js";
import { type JobAndComponent, jobAndComponentOf } from "./job-and-component.js";

const MAX_TITLE_CHARS = 100;
const MAX_SUMMARY_CHARS = 200;

const KIND_DESCRIPTIONS: Partial<Record<Page["kind"], string>> = {
  blank: "A blank page.",
  unread: "A page that has not been read.",
  contents: "A table of contents.",
  index: "An index.",
};

export function describePages(pages: Page[]): void {
  const jobsByPath = new Map<string[], JobAndComponent>();
  for (const page of pages) {
    for (const element of contentOf(page)) {
      const job = jobsByPath.get(element.heading_path) ?? jobAndComponentOf(element.heading_path);
      jobsByPath.set(element.heading_path, job);
      Object.assign(element, job, {
        title: shortened(titleOf(element), MAX_TITLE_CHARS),
        summary: shortened(summaryOf(element), MAX_SUMMARY_CHARS),
      });
    }
    page.visual_description = KIND_DESCRIPTIONS[page.kind] ?? descriptionOf(page);
  }
}

/** Cuts between words, so that 450 is never cut to 45. */
function shortened(text: string, maxChars: number): string {
  const line = oneLine(text.slice(0, 2 * maxChars));
  if (line.length <= maxChars) return line;
  const space = line.lastIndexOf(" ", maxChars - 1);
  return `${space > 0 ? line.slice(0, space) : [...line].slice(0, maxChars / 2).join("")}…`;
}

const firstSentence = (text: string): string => /^.{20,}?(?:[.!?](?=\s+\p{Lu}|$)|[。！？])/su.exec(text)?.[0] ?? text;

function titleOf(element: Element): string {
  const heading = element.heading_path.at(-1);
  switch (element.type) {
    case "text_block":
      return element.role === "heading" ? element.text : (heading ?? firstSentence(element.text));
    case "table":
      return element.caption ?? element.inherited?.caption ?? tableTitles(element.cells)[0] ?? heading ?? "";
    case "figure":
      return element.caption && element.caption !== element.label
        ? element.caption
        : [element.label, element.chart_title ?? heading].filter(Boolean).join(": ");
    default:
      return heading ?? "";
  }
}

function summaryOf(element: Element): string {
  switch (element.type) {
    case "text_block":
      return element.role === "heading" ? "" : firstSentence(element.text);
    case "warning":
      return firstSentence(element.text);
    case "procedure":
      return element.steps.map(({ text }) => firstSentence(text)).join(" ");
    case "figure":
      return [
        ...(element.chart ?? []).flatMap(({ text }) => text || []),
        ...element.legend.map(({ text }) => text),
        ...element.callouts.filter((text) => /\p{L}{3}/u.test(text)),
      ].join(", ");
    case "table": {
      const labels = element.cells
        .filter(({ col, header, indent, text }) => col === 0 && !header && !indent && text)
        .map(({ text }) => text);
      return [columnHeadings(element).flat(), labels]
        .map((texts) => [...new Set(texts)].join(", "))
        .filter(Boolean)
        .join(": ");
    }
  }
}

function descriptionOf(page: Page): string {
  const content = contentOf(page);
  const parts = (["table", "figure", "procedure", "warning"] as const).flatMap((type) => {
    const elements = content.filter((element) => element.type === type);
    const captions = elements.flatMap((element) =>
      "caption" in element && element.caption ? shortened(element.caption, MAX_TITLE_CHARS) : [],
    );
    const count = `${elements.length} ${type}${elements.length > 1 ? "s" : ""}`;
    return elements.length ? [captions.length ? `${count} (${captions.join("; ")})` : count] : [];
  });
  if (content.some((element) => element.type === "text_block")) parts.unshift("text");
  return `A page with ${parts.join(", ")}.`;
}
