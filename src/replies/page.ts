import type { Picture } from "../ingest/pdf/document.js";
import type { Element, TextBlock } from "../manual/element.js";
import { renderEnrichment } from "../manual/enrichment.js";
import { inline } from "../manual/markdown.js";
import { contentOf, type Page } from "../manual/page.js";
import { renderElements } from "./elements.js";
import { dotted, lines, pageName, paragraphs } from "./format.js";
import { provenanceNote } from "./provenance.js";

const KIND_NOTES: Partial<Record<Page["kind"], string>> = {
  blank: "This page is blank.",
  unread: "This page has not been read; list_manuals says why. Set image to look at it.",
  contents: "This is a contents page. Its numbers are printed labels: pass one as page_label.",
  index: "This is an index page. Its numbers are printed labels: pass one as page_label.",
};

export interface PageResult {
  manual: string;
  page: Page;
  /** The warnings on other pages that govern this one. */
  warnings: Element[];
  picture?: Picture;
  /** The ids and words that were to be highlighted, but are not on the page. */
  notHighlighted?: string[];
}

export function renderPageText({ manual, page, warnings, notHighlighted }: PageResult): string {
  const content = contentOf(page);
  const [first] = content;
  return paragraphs([
    `# ${inline(manual)}, ${pageName(page)}`,
    dotted([
      !!first?.heading_path.length && `Under: ${inline(first.heading_path.join(" > "))}`,
      provenanceNote({ source: page.source }),
      KIND_NOTES[page.kind],
    ]),
    renderEnrichment(page),
    warnings.length > 0 &&
      paragraphs(["Warnings on other pages that apply here:", renderElements(warnings), "The page itself:"]),
    renderElements(content),
    furnitureNote(page),
    nextCalls(content),
    notHighlighted && `Not on this page, so not marked: ${inline(notHighlighted.join(", "))}.`,
  ]);
}

function furnitureNote({ elements }: Page): string {
  const textOf = (...roles: TextBlock["role"][]): string =>
    inline(
      dotted(
        elements.flatMap((element) =>
          element.type === "text_block" && roles.includes(element.role) ? element.text.split("\t") : [],
        ),
      ),
    );
  const [running, watermark] = [textOf("header", "footer"), textOf("watermark")];
  return lines([
    running && `Header and footer: ${running}`,
    watermark && `Watermark: ${watermark}`,
    textOf("hidden") && "The page also has text that a reader cannot see, which is left out.",
  ]);
}

function nextCalls(content: Element[]): string {
  const chained = content.filter(({ cross_page_context: links }) => links.previous_part ?? links.next_part);
  const calls = [
    chained.length > 0 && `follow_cross_page_chain gives all of ${chained.map(({ id }) => id).join(", ")}.`,
    content.some(({ type }) => type === "figure") && "get_figure shows a figure.",
  ];
  return calls.filter(Boolean).join(" ");
}
