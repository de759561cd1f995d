import type { Element, TextBlock } from "../manual/element.js";
import { renderEnrichment } from "../manual/enrichment.js";
import { inline } from "../manual/markdown.js";
import { contentOf, type Page } from "../manual/page.js";
import { dotted, pageName, paragraphs, renderElements } from "./elements.js";
import { provenanceNote } from "./provenance.js";

const KIND_NOTES: Partial<Record<Page["kind"], string>> = {
  blank: "This page is blank.",
  unread: "This page has not been read; list_manuals says why. Set image to look at it.",
  contents: "This is a contents page. Its numbers are printed labels: pass one as page_label.",
  index: "This is an index page. Its numbers are printed labels: pass one as page_label.",
};

/** `warnings` are those of other pages that govern this one. */
export function renderPageText(manual: string, page: Page, warnings: Element[]): string {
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
  return [
    running && `Header and footer: ${running}`,
    watermark && `Watermark: ${watermark}`,
    textOf("hidden") && "The page also has text that a reader cannot see, which is left out.",
  ]
    .filter(Boolean)
    .join("\n");
}

function nextCalls(content: Element[]): string {
  const chained = content.filter(({ cross_page_context: links }) => links.previous_part ?? links.next_part);
  const calls = [
    chained.length > 0 && `follow_cross_page_chain gives all of ${chained.map(({ id }) => id).join(", ")}.`,
    content.some(({ type }) => type === "figure") && "get_figure shows a figure.",
  ];
  return calls.filter(Boolean).join(" ");
}
