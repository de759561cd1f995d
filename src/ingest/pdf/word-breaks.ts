// Decides where one word ends and the next begins. PDFs need not draw spaces, so the gaps decide.
import { RIGHT_TO_LEFT } from "../geometry/scripts.js";
import { directionCosine, type Glyph, type TextSpan } from "./glyphs.js";

/** The narrowest word space of justified text is about 0.17 em, and kerning stays under 0.1. */
const WORD_GAP_EM = 0.14;
/** A drawn space that is kerned away to less than this is no space. */
const DRAWN_SPACE_EM = 0.07;
/** Letters further apart than this are in separate cells or labels, however evenly they are set. */
const MAX_TRACKING_EM = 0.55;
/** Fewer glyphs have too few gaps to show tracking (letter-spacing). */
const MIN_TRACKED_GLYPHS = 4;
/** Less than this between most letters is kerning, not tracking. */
const MIN_TRACKING_EM = WORD_GAP_EM / 3;
/** Kerning and accents step back by less than this. */
const MAX_OVERLAP_EM = 0.7;
/** A step off the baseline that starts a superscript, a subscript or another line. */
export const BASELINE_STEP_EM = 0.1;
/** Font sizes that differ by less than this share count as one size. */
const SAME_SIZE_SHARE = 0.1;
/** Text of one line runs in one direction, to within 2.5 degrees. */
const MIN_DIRECTION_COSINE = 0.999;
/** The characters of dot leaders. */
const LEADER_DOT = /[.·_…]/;
/** Three dots may be an ellipsis, or a range such as "0...10". */
const MIN_LEADER_GLYPHS = 4;
/** The dots of a spaced leader, ". . . .", are nearer to each other than this. */
const MAX_LEADER_GAP_EM = 1;

/** The glyphs of each word, in the order of drawing. */
export function splitWords(glyphs: readonly Glyph[]): Glyph[][] {
  return joinSpacedLeaders(splitRuns(glyphs).flatMap(splitAtGaps)).flatMap(splitAtLeaders);
}

export const sameDirection = (a: TextSpan, b: TextSpan): boolean => directionCosine(a, b) > MIN_DIRECTION_COSINE;

function gapEm(before: Glyph, after: Glyph): number {
  const gap = after.start - before.end;
  const leftwards = after.start < before.start && RIGHT_TO_LEFT.test(before.text + after.text);
  return (leftwards ? before.start - after.end : gap) / Math.max(before.span.size, after.span.size);
}

function onOneBaseline({ span: a }: Glyph, { span: b }: Glyph): boolean {
  if (a === b) return true;
  const step = Math.abs(a.baseline - b.baseline) / Math.max(a.size, b.size);
  // A change of size alone is small capitals; with even a slight step it is a superscript or a subscript.
  const allowed = Math.abs(a.size - b.size) > SAME_SIZE_SHARE * a.size ? BASELINE_STEP_EM / 2 : 2 * BASELINE_STEP_EM;
  return step < allowed && sameDirection(a, b) && a.invisible === b.invisible;
}

/** Runs of glyphs on one baseline with no drawn space and no wide gap. */
function splitRuns(glyphs: readonly Glyph[]): Glyph[][] {
  const runs: Glyph[][] = [];
  let run: Glyph[] = [];
  let last: Glyph | undefined;
  let afterSpace = false;
  for (const glyph of glyphs) {
    if (glyph.text === " ") {
      afterSpace = true;
      continue;
    }
    const gap = last && onOneBaseline(last, glyph) ? gapEm(last, glyph) : Infinity;
    if (gap > (afterSpace ? DRAWN_SPACE_EM : MAX_TRACKING_EM) || gap < -MAX_OVERLAP_EM) {
      run = [];
      runs.push(run);
    }
    run.push(glyph);
    // A combining mark has no width and sits on the letter before it, from which the next gap is still measured.
    if (glyph.end > glyph.start || run.length === 1) last = glyph;
    afterSpace = false;
  }
  return runs;
}

/** Cuts a run where a gap exceeds its tracking by a word space. */
function splitAtGaps(run: Glyph[]): Glyph[][] {
  const gaps: number[] = [];
  let last = run[0] as Glyph;
  let widest = 0;
  for (const glyph of run) {
    const gap = glyph === last || glyph.end === glyph.start ? 0 : gapEm(last, glyph);
    gaps.push(gap);
    widest = Math.max(widest, gap);
    if (glyph.end > glyph.start) last = glyph;
  }
  if (widest <= WORD_GAP_EM) return [run];
  const limit = WORD_GAP_EM + trackingEm(run, gaps.slice(1));
  return cutBefore(run, (index) => (gaps[index] ?? 0) > limit);
}

/** The tracking of a run: its median gap. Widely spaced digits may be cells, so they count as none. */
function trackingEm(run: readonly Glyph[], gaps: number[]): number {
  if (run.length < MIN_TRACKED_GLYPHS) return 0;
  const sorted = gaps.sort((a, b) => a - b);
  const lowerQuartile = sorted[sorted.length >> 2] ?? 0;
  if (lowerQuartile < MIN_TRACKING_EM) return 0;
  const letters = new Set(run.map(({ text }) => text).filter((text) => /\p{L}/u.test(text)));
  return letters.size > 1 || lowerQuartile < WORD_GAP_EM ? (sorted[sorted.length >> 1] ?? 0) : 0;
}

/** Makes one word of ". . . .", together with a page number that touches its last dot, for splitAtLeaders to cut. */
function joinSpacedLeaders(words: Glyph[][]): Glyph[][] {
  const continues = (index: number): boolean => {
    const [before, first] = [words[index - 1], words[index]?.[0]];
    const dot = before?.length === 1 ? before[0] : undefined;
    if (!dot || !first || dot.text !== first.text || !LEADER_DOT.test(dot.text)) return false;
    return onOneBaseline(dot, first) && Math.abs(gapEm(dot, first)) < MAX_LEADER_GAP_EM;
  };
  const joined: Glyph[][] = [];
  for (let from = 0, to = 1; from < words.length; from = to++) {
    while (continues(to)) to++;
    if (to - from >= MIN_LEADER_GLYPHS) joined.push(words.slice(from, to).flat());
    else for (let index = from; index < to; index++) joined.push(words[index] as Glyph[]);
  }
  return joined;
}

/** Cuts "Torque......25" into the word, the leader and the number. */
function splitAtLeaders(word: Glyph[]): Glyph[][] {
  if (word.length <= MIN_LEADER_GLYPHS) return [word];
  const cuts: number[] = [];
  for (let from = 0, to = 1; from < word.length; from = to++) {
    const text = word[from]?.text ?? "";
    while (word[to]?.text === text) to++;
    if (to - from >= MIN_LEADER_GLYPHS && LEADER_DOT.test(text)) cuts.push(from, to);
  }
  return cuts.length > 0 ? cutBefore(word, (index) => cuts.includes(index)) : [word];
}

function cutBefore(glyphs: readonly Glyph[], startsWord: (index: number) => boolean): Glyph[][] {
  const words: Glyph[][] = [];
  glyphs.forEach((glyph, index) => {
    if (index === 0 || startsWord(index)) words.push([glyph]);
    else words.at(-1)?.push(glyph);
  });
  return words;
}
