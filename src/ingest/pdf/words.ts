import { rounded } from "../geometry/box.js";
import type { Angle, Word } from "../geometry/page-geometry.js";
import { inReadingOrder, RIGHT_TO_LEFT } from "../geometry/scripts.js";
import { boxOf, type Glyph, type Setting } from "./glyphs.js";
import { dropOverprints } from "./overstrike.js";
import type { CoatFinder } from "./painted-areas.js";
import { BASELINE_STEP_EM, sameDirection, splitWords } from "./word-breaks.js";

/** A word with how and when it was drawn. */
export interface DrawnWord {
  word: Word;
  start: number;
  end: number;
  setting: Setting;
  order: number;
}

/** The text layer of a skewed scan leans by up to this much, and still reads as upright. */
const MAX_LEAN_DEGREES = 5;
/** A script is at most this large beside its base, and this near to it. */
const SCRIPT_SIZE_RATIO = 0.92;
const SCRIPT_GAP_EM = 0.35;
/** A step larger than this leads to another line. */
const MAX_SCRIPT_STEP_EM = 0.62;

export function wordsOf(glyphs: readonly Glyph[], coatsAt: CoatFinder): DrawnWord[] {
  const words = splitWords(dropOverprints(glyphs, coatsAt)).map(drawnWord);
  words.forEach((drawn, index) => {
    const script = scriptBeside(drawn, words[index - 1]) ?? scriptBeside(drawn, words[index + 1]);
    if (script) drawn.word.script = script;
  });
  return words;
}

function drawnWord(glyphs: Glyph[]): DrawnWord {
  let { setting, start, end, order } = glyphs[0] as Glyph;
  let text = "";
  let bold = 0;
  let italic = 0;
  for (const glyph of glyphs) {
    text += glyph.text;
    start = Math.min(start, glyph.start);
    end = Math.max(end, glyph.end);
    order = Math.max(order, glyph.order);
    if (glyph.setting.size > setting.size) setting = glyph.setting;
    if (glyph.doubled || glyph.setting.thickened || glyph.setting.face.bold) bold++;
    if (glyph.setting.sheared || glyph.setting.face.italic) italic++;
  }
  const { dx, dy, size, face } = setting;
  const degrees = (Math.atan2(dy, dx) * 180) / Math.PI;
  const quarters = Math.round(degrees / 90);

  const word: Word = {
    text: /[^ -~]/.test(text) ? spell(glyphs, text) : text,
    bbox: rounded(boxOf(setting, start, end)),
    size: Math.round(size * 10) / 10,
    font: face.name,
    bold: bold > glyphs.length / 2,
    italic: italic > glyphs.length / 2,
    angle: (((quarters + 4) % 4) * 90) as Angle,
  };
  if (Math.abs(degrees - quarters * 90) > MAX_LEAN_DEGREES) word.slanted = true;
  return { word, start, end, setting, order };
}

/** Accents that typesetters draw as glyphs of their own, with the combining mark for each. */
const ACCENTS = new Map(
  [..."´`ˆ˜¨˚ˇ¸¯˘˙˝"].map((accent, index) => [
    accent,
    "\u0301\u0300\u0302\u0303\u0308\u030a\u030c\u0327\u0304\u0306\u0307\u030b"[index],
  ]),
);

function spell(glyphs: Glyph[], drawn: string): string {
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

function scriptBeside(drawn: DrawnWord, neighbour: DrawnWord | undefined): Word["script"] {
  if (!neighbour || !sameDirection(drawn.setting, neighbour.setting)) return undefined;
  const { size, baseline } = neighbour.setting;
  const gap = Math.max(drawn.start - neighbour.end, neighbour.start - drawn.end) / size;
  if (Math.abs(gap) > SCRIPT_GAP_EM) return undefined;
  const raised = (baseline - drawn.setting.baseline) / size;
  if (Math.abs(raised) < BASELINE_STEP_EM / 2) {
    return Math.abs(drawn.setting.size - size) < 0.1 ? neighbour.word.script : undefined;
  }
  // A footnote's mark may follow a subscript, and is then no smaller than its neighbour.
  if (neighbour.word.script === "sub" && drawn.setting.size < size / SCRIPT_SIZE_RATIO && raised > 0) return "super";
  if (drawn.setting.size > SCRIPT_SIZE_RATIO * size || Math.abs(raised) > MAX_SCRIPT_STEP_EM) return undefined;
  // Text beside a large bullet or sign is not that sign's script.
  if (!/[\p{L}\p{N})\]]/u.test(neighbour.word.text)) return undefined;
  return raised > 2 * BASELINE_STEP_EM ? "super" : raised < 0 ? "sub" : undefined;
}
