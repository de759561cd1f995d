import type { Box } from "../../manual/box.js";
import type { Element, TextBlock } from "../../manual/element.js";
import { bareElement, type ElementBase, type ElementType, elementId } from "../../manual/element-base.js";
import { boundsOf, containsCentre, rounded } from "../geometry/box.js";
import type { Angle, Link, PageGeometry, Word } from "../geometry/page-geometry.js";
import { dominantAngle, rotateUpright } from "../geometry/rotation.js";
import { textOf } from "../geometry/text.js";
import { type FoundTable, findTables } from "../tables/find-tables.js";
import { rulingOf } from "../tables/ruled/rules.js";
import { type FoundFigure, findFigures } from "./figures.js";
import { readFlow, runsOf } from "./flow.js";
import { gatherLegends } from "./legends.js";
import type { Paragraph, Typography } from "./paragraphs.js";
import { type FoundWarning, findFramedWarnings, gatherWarnings } from "./warnings.js";

/** All that can be known of a page without its neighbours. It is plain JSON, to cross processes and to be cached. */
export interface PageDraft {
  page: number;
  width: number;
  height: number;
  /** In reading order. Each text block is one paragraph; headings, steps and furniture are told apart later. */
  elements: Element[];
  /** How each paragraph of the page's main text is set, by element id. */
  typographies?: Record<string, Typography>;
  /** The PDF's links, each with the words under it. */
  links?: (Link & { text: string })[];
}

/** Text outside the main flow: turned, slanted or invisible. */
interface Aside {
  bbox: Box;
  words: Word[];
  aside: Pick<TextBlock, "role" | "text">;
}

type Found = Paragraph | FoundFigure | FoundWarning | Aside | (FoundTable & { bbox: Box });

/** OCR is seldom wrong about a word that it rates higher than this. */
const SURE_CONFIDENCE = 0.8;
/** Slanted type this large is a watermark; smaller, it labels a drawing. */
const WATERMARK_PT = 20;

export function draftPage(displayed: PageGeometry): PageDraft {
  const angle = dominantAngle(displayed);
  const { geometry, toDisplayed } = rotateUpright(displayed, angle);
  const counts: Partial<Record<ElementType, number>> = {};
  const typographies: Record<string, Typography> = {};
  const elements = readPage(geometry, ((360 - angle) % 360) as Angle).map((found): Element => {
    const base = <Type extends ElementType>(type: Type): ElementBase & { type: Type } => {
      counts[type] = (counts[type] ?? 0) + 1;
      const bare = bareElement(elementId(type, geometry.page, counts[type]), rounded(toDisplayed(found.bbox)));
      return { ...bare, type, ...provenanceOf(found.words) };
    };
    if ("content" in found) return { ...found.content, ...base("table") };
    if ("figure" in found) return { ...base("figure"), ...found.figure, cited_by: [] };
    if ("warning" in found) return { ...base("warning"), ...found.warning, governs: [] };
    if ("aside" in found) return { ...base("text_block"), ...found.aside };
    const { text, words: _, ...typography } = found;
    const block = base("text_block");
    typographies[block.id] = { ...typography, bbox: rounded(typography.bbox) };
    return { ...block, role: "body", text };
  });
  return {
    page: displayed.page,
    width: displayed.width,
    height: displayed.height,
    elements,
    typographies,
    links: linksOf(displayed),
  };
}

/**
 * Each finder takes its words out of those that are left, so no word is lost or has two places.
 * `displayedUpright` is the angle, on the turned page, of the text that the reader sees upright.
 */
function readPage(page: PageGeometry, displayedUpright: Angle): Found[] {
  let left = page.words;
  const take = <Item extends { words: Word[] }>(items: Item[]): Item[] => {
    const taken = new Set(items.flatMap(({ words }) => words));
    if (taken.size) left = left.filter((word) => !taken.has(word));
    return items;
  };
  const hidden = take(
    aside(
      "hidden",
      left.filter((word) => word.hidden),
    ),
  );
  const watermark = take(
    aside(
      "watermark",
      left.filter((word) => word.slanted && word.size >= WATERMARK_PT),
    ),
  );
  const tables = take(findTables({ ...page, words: left })).map((table) => ({ ...table, bbox: table.content.bbox }));
  const runs = runsOf(left);
  const warnings = take(
    findFramedWarnings(
      runs.filter(({ words }) => !words[0]?.angle),
      page,
    ),
  );
  const framed = new Set(warnings.flatMap(({ words }) => words));
  const claimed = [...tables, ...warnings].map(({ bbox }) => bbox);
  const figures = take(
    findFigures(
      runs.filter(({ words }) => !framed.has(words[0] as Word)),
      page,
      claimed,
    ),
  );
  // A drawing that lies on its side has its heading upright, over it.
  const over = take(displayedUpright ? turnedText({ ...page, words: left }, displayedUpright) : []);
  const turned = take(([90, 180, 270] as const).flatMap((angle) => turnedText({ ...page, words: left }, angle)));
  const asides = turned.map(({ bbox, words, text }): Aside => ({ bbox, words, aside: { role: "body", text } }));
  const flow = readFlow(left, [...tables, ...warnings, ...figures], rulingOf(page.rules));
  return [...over, ...gatherLegends(gatherWarnings(flow, page)), ...asides, ...watermark, ...hidden];
}

function aside(role: TextBlock["role"], words: Word[]): Aside[] {
  return words.length ? [{ bbox: boundsOf(words), words, aside: { role, text: textOf(words) } }] : [];
}

/** Text that stands across the page's main text, read as if the page were turned for it. */
function turnedText(page: PageGeometry, angle: Angle): Paragraph[] {
  const words = page.words.filter((word) => word.angle === angle);
  if (!words.length) return [];
  const { geometry } = rotateUpright({ ...page, words }, angle);
  const printed = new Map(geometry.words.map((word, index) => [word, words[index] as Word]));
  return readFlow(geometry.words).map((paragraph) => {
    const own = paragraph.words.map((word) => printed.get(word) as Word);
    return { ...paragraph, bbox: boundsOf(own), words: own };
  });
}

/** Only values are flagged: a misread word shows itself, a misread digit does not. */
export function provenanceOf(words: Word[]): Partial<Pick<ElementBase, "source" | "doubtful">> {
  if (words.every(({ confidence }) => confidence === undefined)) return {};
  const unsure = words.filter(({ confidence = 1, text }) => confidence < SURE_CONFIDENCE && /\d/.test(text));
  return unsure.length ? { source: "ocr", doubtful: [...new Set(unsure.map(({ text }) => text))] } : { source: "ocr" };
}

function linksOf({ links, words }: PageGeometry): PageDraft["links"] {
  return links.map((link) => ({
    ...link,
    text: textOf(words.filter((word) => !word.hidden && containsCentre(link.bbox, word.bbox))),
  }));
}
