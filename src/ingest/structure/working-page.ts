import type { Element, TextBlock } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import type { PageDraft } from "../layout/draft-page.js";
import type { Typography } from "../layout/paragraphs.js";

/** A page during assembly: the record that will be stored, with the typography and links that will not. */
export interface WorkingPage {
  page: Page;
  typographies: Map<Element, Typography>;
  links: NonNullable<PageDraft["links"]>;
}

export function workingPageOf(number: number, draft: PageDraft | undefined): WorkingPage {
  const elements = draft?.elements ?? [];
  const typographies = new Map<Element, Typography>();
  for (const element of elements) {
    const typography = draft?.typographies?.[element.id];
    if (typography) typographies.set(element, typography);
  }
  const page: Page = {
    page: number,
    page_label: null,
    width: draft?.width ?? 0,
    height: draft?.height ?? 0,
    kind: draft ? "content" : "unread",
    source: elements.some(({ source }) => source === "ocr") ? "ocr" : "text",
    section: null,
    subsection: null,
    visual_description: "",
    elements,
  };
  return { page, typographies, links: draft?.links ?? [] };
}

export const hasRole =
  (...roles: TextBlock["role"][]) =>
  (element: Element): element is TextBlock =>
    element.type === "text_block" && roles.includes(element.role);

export const isBody = hasRole("body");

/** Whether `inner` stands under all the headings that `outer` does. */
export const isUnder = (inner: Element, outer: Element): boolean =>
  outer.heading_path.every((heading, depth) => inner.heading_path[depth] === heading);

export const samePath = (a: Element, b: Element): boolean =>
  a.heading_path.length === b.heading_path.length && isUnder(a, b);

/** When `part` is merged into `whole`, carries over that OCR read it, and which of its values are doubtful. */
export function mergeProvenance(whole: Element, part: Element): void {
  if (part.source === "ocr") whole.source = "ocr";
  if (part.doubtful) whole.doubtful = [...new Set([...(whole.doubtful ?? []), ...part.doubtful])];
}
