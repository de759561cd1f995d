// Manuals print one procedure for each variant and one warning in each chapter. Such copies would crowd out
// other hits.

import type { LineMatch } from "./coverage.js";
import type { Signals } from "./signals.js";
import { scoreOf } from "./signals.js";

interface ScoredPage {
  lines: LineMatch[];
  scoresOf(line: LineMatch): { sparse: number; dense: number } | undefined;
  signals: Signals;
  score: number;
}

/** Passages that share more of their words than this say the same. */
const SAME_WORDS_SHARE = 0.7;

/** Lowers a page for each better one that matched with the same passage, unless it is for a model that was asked for. */
export function withRepeatsLower<Ranked extends ScoredPage>(bestFirst: Ranked[]): Ranked[] {
  const passages = bestFirst.map(wordsOfBestPassage);
  return bestFirst
    .map((page, rank) => {
      const words = passages[rank] ?? new Set();
      const repeats = page.signals.model ? 0 : passages.slice(0, rank).filter((other) => isSame(words, other)).length;
      const signals = { ...page.signals, repeats };
      return { ...page, signals, score: scoreOf(signals) };
    })
    .sort((a, b) => b.score - a.score);
}

function wordsOfBestPassage({ lines, scoresOf }: ScoredPage): Set<string> {
  const scores = lines.map(scoresOf).map((found) => (found ? found.sparse + found.dense : 0));
  const best = lines[scores.indexOf(Math.max(...scores))]?.group;
  const texts = lines.filter(({ group }) => group === best).map(({ line }) => line.text);
  return new Set(
    texts
      .join(" ")
      .toLowerCase()
      .match(/\p{L}+|\d+/gu),
  );
}

function isSame(one: Set<string>, other: Set<string>): boolean {
  return [...one].filter((word) => other.has(word)).length > SAME_WORDS_SHARE * Math.min(one.size, other.size);
}
