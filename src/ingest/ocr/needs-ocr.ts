// Decides from a page's geometry alone whether OCR is worth starting.
import type { Box } from "../../manual/box.js";
import { anyWord } from "../../text/word-lists.js";
import { area, containsCentre, height, overlapY, width } from "../geometry/box.js";
import type { PageGeometry, Word } from "../geometry/page-geometry.js";
import { findGarbledWords } from "./garbled-text.js";

export type OcrMode = "auto" | "always" | "never";

/** A scan may carry a stamp or a footer as real text, but no more words than this. */
const MAX_STAMP_WORDS = 40;
/** The image of a scan covers at least this share of its page. */
const MIN_SCAN_SHARE = 0.7;
/** Text that was turned into outlines leaves at least this many drawings. */
const MIN_OUTLINE_DRAWINGS = 20;
/** The smallest picture that could hold a legible table. */
const MIN_TABLE_WIDTH_PT = 150;
const MIN_TABLE_HEIGHT_PT = 36;
/** A picture with more words on it is a background, or has been recognised already. */
const MAX_WORDS_ON_PICTURE = 10;

/** Callouts and a legend may stand between a picture and its caption. */
const MAX_CAPTION_DISTANCE_PT = 80;
const LABEL = new RegExp(`^${anyWord((of) => [of.labels?.figure, of.labels?.table])}(?!\\p{L})`, "iu");
const FIGURE_LABEL = new RegExp(`^${anyWord((of) => of.labels?.figure)}`, "iu");

const visibleWords = (page: PageGeometry): Word[] => page.words.filter((word) => !word.hidden);

/** Whether the page has no usable text layer, or holds a picture that may be a table. Cheap: nothing is rendered. */
export function needsOcr(page: PageGeometry): boolean {
  return (
    lacksText(page) || findGarbledWords(visibleWords(page)).length > 0 || findTableImageCandidates(page).length > 0
  );
}

/** Whether the page has an image or outlined text, but no text layer beyond a stamp. */
export function lacksText(page: PageGeometry): boolean {
  const words = visibleWords(page).length;
  if (words === 0) return page.images.length > 0 || page.drawings.length >= MIN_OUTLINE_DRAWINGS;
  return words <= MAX_STAMP_WORDS && isFullPageImage(page);
}

export function isFullPageImage({ images, width, height }: PageGeometry): boolean {
  return images.reduce((sum, image) => sum + area(image), 0) >= MIN_SCAN_SHARE * width * height;
}

/** The pictures that are large enough for a table, almost free of real text, and not captioned as figures. */
export function findTableImageCandidates(page: PageGeometry): Box[] {
  return page.images.filter(
    (image) =>
      width(image) >= MIN_TABLE_WIDTH_PT &&
      height(image) >= MIN_TABLE_HEIGHT_PT &&
      visibleWords(page).filter(({ bbox }) => containsCentre(image, bbox)).length <= MAX_WORDS_ON_PICTURE &&
      !hasFigureCaption(page, image),
  );
}

function hasFigureCaption({ words }: PageGeometry, image: Box): boolean {
  const labels = words.filter(({ text, bbox }) => LABEL.test(text) && overlapY(bbox, image) > -MAX_CAPTION_DISTANCE_PT);
  return labels.length > 0 && labels.every(({ text }) => FIGURE_LABEL.test(text));
}
