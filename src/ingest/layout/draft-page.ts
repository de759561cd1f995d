import type { Box } from "../../manual/box.js";
import type { Element, TextBlock } from "../../manual/element.js";
import { bareElement, type ElementBase, type ElementType, elementId } from "../../manual/element-base.js";
import { boundsOf, rounded } from "../geometry/box.js";
import type { Link, PageGeometry, Word } from "../geometry/page-geometry.js";
import { textOf } from "../geometry/text.js";
import { mainAngle, turnUpright } from "../geometry/turn.js";
import { findTables } from "../tables/find-tables.js";
import { readFlow } from "./flow.js";
import type { Paragraph, Setting } from "./paragraphs.js";

/** All that can be known of a page without its neighbours. It is plain JSON, to cross processes and to be cached. */
export interface PageDraft {
  page: number;
  width: number;
  height: number;
  /** In reading order. Each text block is one paragraph; headings, steps and furniture are told apart later. */
  elements: Element[];
  /** How each paragraph of the page's main text is set, by element id. */
  settings?: Record<string, Setting>;
  /** The PDF's links, each with the words under it. */
  links?: (Link & { text: string })[];
}

export function draftPage(displayed: PageGeometry): PageDraft {
  const { geometry, toDisplayed } = turnUpright(displayed, mainAngle(displayed));
  const counts: Partial<Record<ElementType, number>> = {};
  const base = (type: ElementType, bbox: Box, words: Word[]): ElementBase => {
    counts[type] = (counts[type] ?? 0) + 1;
    const source = words.some((word) => word.confidence !== undefined) ? "ocr" : "text";
    return bareElement(elementId(type, geometry.page, counts[type]), rounded(toDisplayed(bbox)), source);
  };
  const block = (role: TextBlock["role"], words: Word[]): TextBlock[] =>
    words.length
      ? [{ ...base("text_block", boundsOf(words), words), type: "text_block", role, text: textOf(words) }]
      : [];

  const tables = findTables(geometry).map((table) => ({ ...table, bbox: table.content.bbox }));
  const taken = new Set(tables.flatMap((table) => table.words));
  const rest = geometry.words.filter((word) => !taken.has(word));
  const seen = rest.filter((word) => !word.hidden);
  const settings: Record<string, Setting> = {};
  const elements = readFlow(
    seen.filter((word) => !word.angle && !word.slanted),
    tables,
    geometry.rules,
  ).map((item): Element => {
    if ("content" in item) {
      const common = base("table", item.bbox, item.words);
      return { ...common, type: "table", ...item.content, bbox: common.bbox };
    }
    const { text, words, ...setting }: Paragraph = item;
    const common = base("text_block", item.bbox, words);
    settings[common.id] = setting;
    return { ...common, type: "text_block", role: "body", text };
  });
  elements.push(
    ...block(
      "body",
      seen.filter((word) => word.angle && !word.slanted),
    ),
    ...block(
      "watermark",
      seen.filter((word) => word.slanted),
    ),
    ...block(
      "hidden",
      rest.filter((word) => word.hidden),
    ),
  );
  return { page: displayed.page, width: displayed.width, height: displayed.height, elements, settings };
}
