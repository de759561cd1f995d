// Lines of text, cut into phrases at the gaps that are too wide to be spaces.

import type { Box } from "../../manual/box.js";
import { isBullet, isListMark } from "../../text/markers.js";
import { boundsOf, width } from "../geometry/box.js";
import { groupLines } from "../geometry/lines.js";
import type { Word } from "../geometry/page-geometry.js";
import { median, runs } from "../statistics.js";
import { isDots, MIN_LEADER_DOTS } from "./leaders.js";
import { PREVAILING_SHARE } from "./tolerances.js";

/** Wider than the two spaces that a typist leaves after a sentence. */
const PHRASE_GAP_EM = 0.72;
/** Between one space of a typewriter font and two. */
const MONOSPACED_GAP_EM = 1;
/** Justification stretches all spaces of a line alike, and seldom beyond this. */
const JUSTIFIED_GAP_EM = 1.7;
/** A bullet hangs no further than this from its text. */
const BULLET_GAP_EM = 2.2;
/** It takes this many evenly spread words to tell a justified line from a row of short cells. */
const MIN_JUSTIFIED_WORDS = 4;
/** Every character of a typewriter font is this wide, to within the rounding of its metrics. */
const MONOSPACED_EM = 0.6;
const MONOSPACED_TOLERANCE_EM = 0.012;

export interface Phrase {
  bbox: Box;
  words: Word[];
}

export interface TextLine {
  bbox: Box;
  /** From left to right; never empty. */
  phrases: Phrase[];
  /** Those of its phrases. */
  words: Word[];
  /** The font size of most of its words. */
  size: number;
  leaders: Word[];
}

export const phraseOf = (words: Word[]): Phrase => ({ bbox: boundsOf(words), words });

export const gapBetween = (left: { bbox: Box }, right: { bbox: Box }): number => right.bbox[0] - left.bbox[2];

export const gapBelow = (upper: { bbox: Box }, lower: { bbox: Box }): number => lower.bbox[1] - upper.bbox[3];

export const allWords = (lines: readonly TextLine[]): Word[] =>
  lines.flatMap((line) => (line.leaders.length ? [...line.words, ...line.leaders] : line.words));

const isMonospaced = (word: Word): boolean =>
  Math.abs(width(word.bbox) / word.text.length / word.size - MONOSPACED_EM) < MONOSPACED_TOLERANCE_EM;

/** Joins the phrases that are only the words of a justified line. */
function undoJustification(phrases: Phrase[], size: number): Phrase[] {
  if (phrases.length < MIN_JUSTIFIED_WORDS) return phrases;
  const isStretched = (run: Phrase[]): boolean =>
    run.length >= MIN_JUSTIFIED_WORDS &&
    run.filter(({ words }) => words.length === 1 && /\p{Ll}{2}/u.test(words[0]?.text ?? "")).length >
      run.length * PREVAILING_SHARE &&
    run.some(({ words }) => /^\p{Ll}/u.test(words[0]?.text ?? ""));
  return runs(phrases, (_, next, last) => gapBetween(last, next) > JUSTIFIED_GAP_EM * size).flatMap((run) =>
    isStretched(run) ? [phraseOf(run.flatMap((phrase) => phrase.words))] : run,
  );
}

function lineOf(all: Word[]): TextLine | undefined {
  const leaders = !all.some(isDots)
    ? []
    : runs(all, (_, next, last) => !isDots(next) || !isDots(last))
        .filter(
          (run) =>
            isDots(run[0] as Word) &&
            run.reduce((dots, { text }) => dots + text.replaceAll("…", "...").length, 0) >= MIN_LEADER_DOTS,
        )
        .flat();
  const words = leaders.length ? all.filter((word) => !leaders.includes(word)) : all;
  if (!words.length) return undefined;
  const size = median(words.map((word) => word.size));
  const apart = (run: Word[], next: Word, last: Word): boolean => {
    const gap = gapBetween(last, next) / Math.max(size, Math.min(last.size, next.size));
    if (leaders.some((dots) => dots.bbox[0] > last.bbox[0] && dots.bbox[0] < next.bbox[0])) return true;
    if (gap <= PHRASE_GAP_EM) return false;
    const hangs = run.length === 1 && (isBullet(last.text) || (last !== words[0] && isListMark(last.text)));
    if (hangs && /^\p{L}{2}/u.test(next.text)) return gap > BULLET_GAP_EM;
    return gap > MONOSPACED_GAP_EM || !isMonospaced(last) || !isMonospaced(next);
  };
  return {
    bbox: boundsOf(words),
    phrases: undoJustification(runs(words, apart).map(phraseOf), size),
    words,
    size,
    leaders,
  };
}

export function textLines(words: readonly Word[]): TextLine[] {
  return groupLines(words)
    .map((line) => lineOf(line.words))
    .filter((line) => line !== undefined);
}

/** Cuts the line's phrases at the spaces that `cuts` picks. */
export function cutPhrases(line: TextLine, cuts: (left: Word, right: Word) => boolean): TextLine {
  if (!line.phrases.some(({ words }) => words.some((word, i) => i > 0 && cuts(words[i - 1] as Word, word))))
    return line;
  const phrases = line.phrases.flatMap(({ words }) => runs(words, (_, next, last) => cuts(last, next)).map(phraseOf));
  return { ...line, phrases };
}
