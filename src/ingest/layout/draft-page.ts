// Reads one page by itself: its flow charts, tables, warnings, figures and paragraphs, in reading order.
import type { Box } from "../../manual/box.js";
import type { Element, TextBlock } from "../../manual/element.js";
import { bareElement, type ElementBase, type ElementType, elementId } from "../../manual/element-base.js";
import { findCharts } from "../charts/find-charts.js";
import { boundsOf, containsCentre, rounded } from "../geometry/box.js";
import type { ColumnObserver } from "../geometry/columns.js";
import type { Angle, Link, PageGeometry, Word } from "../geometry/page-geometry.js";
import { dominantAngle, rotateUpright } from "../geometry/rotation.js";
import { textOf } from "../geometry/text.js";
import { rotateImage } from "../ocr/raster/image.js";
import { deskew } from "../ocr/raster/skew.js";
import type { GreyImage } from "../pdf/document.js";
import type { TableObserver } from "../tables/decisions.js";
import { type FoundTable, findTables } from "../tables/find-tables.js";
import { rulingOf } from "../tables/ruled/rules.js";
import { type FoundFigure, findFigures } from "./figures.js";
import { readFlow, runsOf } from "./flow.js";
import { gatherLegends } from "./legends.js";
import type { Paragraph, Typography } from "./paragraphs.js";
import { type FoundWarning, findFramedWarnings, gatherWarnings } from "./warnings.js";

/** All that can be known of a page without its neighbours. It is plain JSON, so that it can cross processes. */
export interface PageDraft {
  page: number;
  width: number;
  height: number;
  /** In reading order. Each text block is one paragraph; headings, steps, headers and footers are marked later. */
  elements: Element[];
  /** The typography of each paragraph of the page's main text, by element id. */
  typographies?: Record<string, Typography>;
  /** The PDF's links, each with the words under it. */
  links?: (Link & { text: string })[];
}

/** Hears of each table candidate, and of each gutter tried in the main text. Boxes are on the page as displayed. */
export interface PageObserver {
  table: TableObserver;
  gutter: ColumnObserver;
}

/** Text outside the main flow: rotated, slanted or invisible. */
interface Aside {
  bbox: Box;
  words: Word[];
  aside: Pick<TextBlock, "role" | "text">;
}

type Found = Paragraph | FoundFigure | FoundWarning | Aside | (FoundTable & { bbox: Box });

/** OCR is seldom wrong about a word that it rates higher than this. */
const SURE_CONFIDENCE = 0.8;
/** Slanted text of this size or more is a watermark. Smaller slanted text labels a drawing. */
const WATERMARK_PT = 20;

/** Flow charts are read only where `lineArt` is given: see `readLineArt`. */
export function draftPage(displayed: PageGeometry, lineArt?: GreyImage, observer?: PageObserver): PageDraft {
  const angle = dominantAngle(displayed);
  const { geometry, toDisplayed } = rotateUpright(displayed, angle);
  const counts: Partial<Record<ElementType, number>> = {};
  const typographies: Record<string, Typography> = {};
  const uprightObserver: PageObserver | undefined = observer && {
    table: (decision) => observer.table({ ...decision, bbox: toDisplayed(decision.bbox) }),
    gutter: (decision) => observer.gutter({ ...decision, bbox: toDisplayed(decision.bbox) }),
  };
  const uprightArt = lineArt && rotateImage(displayed.skew ? deskew(lineArt, displayed.skew) : lineArt, angle);
  const elements = readPage(geometry, ((360 - angle) % 360) as Angle, uprightArt, uprightObserver).map(
    (found): Element => {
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
    },
  );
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
 * Each finder claims its words from those still unclaimed, so every word ends up in exactly one element.
 * `displayedUpright` is the angle, on the turned page, of the text that the reader sees upright.
 */
function readPage(page: PageGeometry, displayedUpright: Angle, lineArt?: GreyImage, observer?: PageObserver): Found[] {
  let unclaimed = page.words;
  const claim = <Item extends { words: Word[] }>(items: Item[]): Item[] => {
    const claimed = new Set(items.flatMap(({ words }) => words));
    if (claimed.size) unclaimed = unclaimed.filter((word) => !claimed.has(word));
    return items;
  };
  const rest = (): PageGeometry => ({ ...page, words: unclaimed });

  const hidden = claim(aside("hidden", unclaimed.filter(isHidden)));
  const watermark = claim(aside("watermark", unclaimed.filter(isWatermark)));
  // Charts come before tables and warnings, because their boxes can pass for either.
  const charts = claim(lineArt ? findCharts(lineArt, unclaimed) : []);
  const tables = claim(findTables(rest(), observer?.table)).map((table) => ({ ...table, bbox: table.content.bbox }));
  const runs = runsOf(unclaimed);
  const uprightRuns = runs.filter(({ words }) => !words[0]?.angle);
  const warnings = claim(findFramedWarnings(uprightRuns, page));
  const inWarnings = new Set(warnings.flatMap(({ words }) => words));
  const freeRuns = runs.filter(({ words }) => !inWarnings.has(words[0] as Word));
  const claimedBoxes = [...tables, ...warnings].map(({ bbox }) => bbox);
  const figures = claim(findFigures(freeRuns, page, claimedBoxes, charts));
  // A drawing that is turned sideways has its heading upright above it, so that text is read first.
  const uprightTitles = claim(displayedUpright ? rotatedText(rest(), displayedUpright) : []);
  const rotated = claim(([90, 180, 270] as const).flatMap((angle) => rotatedText(rest(), angle)));
  const asides = rotated.map(({ bbox, words, text }): Aside => ({ bbox, words, aside: { role: "body", text } }));
  const flow = readFlow(unclaimed, [...tables, ...warnings, ...figures], rulingOf(page.rules), observer?.gutter);
  return [...uprightTitles, ...gatherLegends(gatherWarnings(flow, page)), ...asides, ...watermark, ...hidden];
}

const isHidden = (word: Word): boolean => word.hidden === true;
const isWatermark = (word: Word): boolean => word.slanted === true && word.size >= WATERMARK_PT;

function aside(role: TextBlock["role"], words: Word[]): Aside[] {
  return words.length ? [{ bbox: boundsOf(words), words, aside: { role, text: textOf(words) } }] : [];
}

/** The text at `angle` to the page's main text, read as if the page were turned to make it upright. */
function rotatedText(page: PageGeometry, angle: Angle): Paragraph[] {
  const words = page.words.filter((word) => word.angle === angle);
  if (!words.length) return [];
  const { geometry } = rotateUpright({ ...page, words }, angle);
  const originals = new Map(geometry.words.map((word, index) => [word, words[index] as Word]));
  return readFlow(geometry.words).map((paragraph) => {
    const own = paragraph.words.map((word) => originals.get(word) as Word);
    return { ...paragraph, bbox: boundsOf(own), words: own };
  });
}

/** Only words with digits are flagged as doubtful: a reader notices a misread word, but not a misread digit. */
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
