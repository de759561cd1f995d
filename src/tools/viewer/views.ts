// What the viewer's own tools return. The viewer imports these types, so both ends are checked against them.
import type { Box } from "../../manual/box.js";
import type { Element } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";

export interface PageMark {
  /** A "line" is the table row or the step around the words. */
  kind: "element" | "line" | "words";
  bbox: Box;
}

export interface Highlights {
  marks: PageMark[];
  /** What was to be marked, but was not found on the page. */
  missing: string[];
  /** Words that stand in several rows or lines, so that their marks do not single one out. */
  repeated: string[];
}

export interface PageView extends Highlights {
  manual: { id: string; title: string; page_count: number; sha256: string };
  /** Without running headers and invisible text. A later part of a table has what it inherits in its cells. */
  page: Page;
  /** The warnings on other pages that govern this one. */
  warnings: Element[];
}

/** A place on the printed page that leads to another. */
export interface PageLink {
  bbox: Box;
  page: number;
  element_id?: string;
  /** Absent for a link of the PDF itself. */
  text?: string;
}

export interface OutlineItem {
  title: string;
  /** From 1. */
  depth: number;
  page: number;
  page_label: string | null;
}
