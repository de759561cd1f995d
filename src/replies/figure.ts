import type { Picture } from "../ingest/pdf/document.js";
import type { Element, Figure } from "../manual/element.js";
import { inline } from "../manual/markdown.js";
import type { Page } from "../manual/page.js";
import { renderElements } from "./elements.js";
import { dotted, pageName, paragraphs } from "./format.js";

const MAX_CITING_ELEMENTS = 12;

export interface FigureResult {
  manual: string;
  page: Page;
  figure: Figure;
  /** The tables beside the figure that list its callouts. */
  legendTables: Element[];
  picture: Picture;
}

export function renderFigureResult({ manual, page, figure, legendTables }: FigureResult): string {
  return paragraphs([
    dotted([`# ${inline(manual)}, ${pageName(page)}`, inline(figure.heading_path.slice(-2).join(" > "))]),
    renderElements([figure, ...legendTables]),
    figure.cited_by.length > 0 &&
      `Cited by ${figure.cited_by.slice(0, MAX_CITING_ELEMENTS).join(", ")}; follow_cross_page_chain reads one.`,
  ]);
}
