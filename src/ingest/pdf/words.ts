// Builds words from glyphs: their text, box, style and angle, and whether they are superscripts or subscripts.
import { rounded } from "../geometry/box.js";
import type { Angle, Word } from "../geometry/page-geometry.js";
import { inReadingOrder, RIGHT_TO_LEFT } from "../geometry/scripts.js";
import { type Glyph, type TextSpan, textBox } from "./glyphs.js";
import { removeOverstrikes } from "./overstrike.js";
import type { PaintedAreaLookup } from "./painted-areas.js";
import { BASELINE_STEP_EM, sameDirection, splitWords } from "./word-breaks.js";

/** A word with how and when it was drawn. */
export interface DrawnWord {
  word: Word;
  /** Along the direction of writing, as for a glyph. */
  start: number;
  end: number;
  /** That of its largest glyph. */
  span: TextSpan;
  paintOrder: number;
}

/** The text layer of a skewed scan is rotated by up to this much, and still counts as upright. */
const MAX_SKEW_DEGREES = 5;
/** A superscript or subscript is at most this share of its base's size, and this near to it. */
const SCRIPT_SIZE_RATIO = 0.92;
const SCRIPT_GAP_EM = 0.35;
/** A step larger than this leads to another line. */
const MAX_SCRIPT_STEP_EM = 0.62;
/** A superscript is raised by more than this. Smaller text that is only centred on the line is raised by less. */
const MIN_SUPERSCRIPT_RISE_EM = 2 * BASELINE_STEP_EM;
/** The words of one superscript or subscript have the same size, to within this. */
const SAME_SIZE_PT = 0.1;

export function buildWords(glyphs: readonly Glyph[], areasAt: PaintedAreaLookup): DrawnWord[] {
  const words = splitWords(removeOverstrikes(glyphs, areasAt)).map(toWord);
  words.forEach((drawn, index) => {
    const script = scriptBeside(drawn, words[index - 1]) ?? scriptBeside(drawn, words[index + 1]);
    if (script) drawn.word.script = script;
  });
  return words;
}

function toWord(glyphs: Glyph[]): DrawnWord {
  let { span, start, end, paintOrder } = glyphs[0] as Glyph;
  let text = "";
  let bold = 0;
  let italic = 0;
  for (const glyph of glyphs) {
    text += glyph.text;
    start = Math.min(start, glyph.start);
    end = Math.max(end, glyph.end);
    paintOrder = Math.max(paintOrder, glyph.paintOrder);
    if (glyph.span.size > span.size) span = glyph.span;
    if (glyph.overstruck || glyph.span.fauxBold || glyph.span.font.bold) bold++;
    if (glyph.span.fauxItalic || glyph.span.font.italic) italic++;
  }
  const { dx, dy, size, font } = span;
  const degrees = (Math.atan2(dy, dx) * 180) / Math.PI;
  const quarters = Math.round(degrees / 90);

  const word: Word = {
    text: /[^ -~]/.test(text) ? composeText(glyphs, text) : text,
    bbox: rounded(textBox(span, start, end)),
    size: Math.round(size * 10) / 10,
    font: font.name,
    bold: bold > glyphs.length / 2,
    italic: italic > glyphs.length / 2,
    angle: (((quarters + 4) % 4) * 90) as Angle,
  };
  if (Math.abs(degrees - quarters * 90) > MAX_SKEW_DEGREES) word.slanted = true;
  return { word, start, end, span, paintOrder };
}

/** Accents that typesetters draw as glyphs of their own, with the combining mark for each. */
const ACCENTS = new Map(
  [..."´`ˆ˜¨˚ˇ¸¯˘˙˝"].map((accent, index) => [
    accent,
    "\u0301\u0300\u0302\u0303\u0308\u030a\u030c\u0327\u0304\u0306\u0307\u030b"[index],
  ]),
);

/** Puts right-to-left letters in reading order, and combines each separately drawn accent with its letter. */
function composeText(glyphs: Glyph[], drawn: string): string {
  if (RIGHT_TO_LEFT.test(drawn)) {
    const fromLeft = glyphs.toSorted((a, b) => a.start + a.end - b.start - b.end);
    return inReadingOrder(fromLeft.map(({ text }) => text)).join("");
  }
  const letters = glyphs.map(({ text }) => text);
  glyphs.forEach(({ text, start, end }, index) => {
    const mark = ACCENTS.get(text);
    const middle = (start + end) / 2;
    const isUnder = (at: number): boolean => middle > (glyphs[at]?.start ?? middle) && middle < (glyphs[at]?.end ?? 0);
    const base = mark && [index + 1, index - 1].find(isUnder);
    if (typeof base !== "number") return;
    letters[base] = `${letters[base]?.replace("ı", "i")}${mark}`;
    letters[index] = "";
  });
  return letters.join("").normalize("NFC");
}

/** Whether a word is a superscript or a subscript of its neighbour, or continues the one that its neighbour is in. */
function scriptBeside(drawn: DrawnWord, neighbour: DrawnWord | undefined): Word["script"] {
  if (!neighbour || !sameDirection(drawn.span, neighbour.span)) return undefined;
  const { size, baseline } = neighbour.span;
  const gap = Math.max(drawn.start - neighbour.end, neighbour.start - drawn.end) / size;
  if (Math.abs(gap) > SCRIPT_GAP_EM) return undefined;
  const raised = (baseline - drawn.span.baseline) / size;
  if (Math.abs(raised) < BASELINE_STEP_EM / 2) {
    return Math.abs(drawn.span.size - size) < SAME_SIZE_PT ? neighbour.word.script : undefined;
  }
  // A footnote's mark may follow a subscript, and is then no smaller than its neighbour.
  if (neighbour.word.script === "sub" && drawn.span.size < size / SCRIPT_SIZE_RATIO && raised > 0) return "super";
  if (drawn.span.size > SCRIPT_SIZE_RATIO * size || Math.abs(raised) > MAX_SCRIPT_STEP_EM) return undefined;
  // Small text beside a large bullet or symbol is ordinary text.
  if (!/[\p{L}\p{N})\]]/u.test(neighbour.word.text)) return undefined;
  return raised > MIN_SUPERSCRIPT_RISE_EM ? "super" : raised < 0 ? "sub" : undefined;
}
