// Which of two values the words of a claim point to. Words that fit both alike say nothing.
import { CLOSENESS, type PageValue, type Words } from "../read/page-value.js";
import { isWordTerm } from "../read/terms.js";
import { agreementOf, type Cue } from "./fit.js";

/**
 * How a rival stands to the claimed value.
 * - behind: the claim clearly describes the value.
 * - level: no word points to either.
 * - close: words point to both, and somewhat more to the value.
 * - leading: words point more to the rival, or name it.
 * - described: the claim names the rival, and no word points to the value.
 */
export type Standing = "behind" | "level" | "close" | "leading" | "described";

export interface Cues {
  /** Those of the value's own statement, and those of the whole claim, which may name the subject only once. */
  own: Cue[];
  whole: Cue[];
  /** Those of the caller's `subject` and `quote`. */
  hints: Cue[];
}

/** To be clearly better, the words that point to a value must weigh this many times those that point to its rival. */
const CLEAR_LEAD = 1.5;
/** A claim names a value when it has this share of the words that set it apart: the "rear" of "rear axle". */
const NAMED_SHARE = 0.66;
/** Even a rival that is named is behind when the other words weigh this many times as much. */
const OVERWHELMING_LEAD = 3;
/** A word points to a value when it is this much closer to it than to the other. */
const MIN_STEP = 0.15;

export function standingOf(rival: PageValue, own: PageValue, cues: Cues): Standing {
  const byOwn = compare(rival, own, cues.own);
  const byClaim = byOwn === "level" ? compare(rival, own, cues.whole) : byOwn;
  // The caller's help settles what the claim leaves open, and never overrules it.
  if (!cues.hints.length || byClaim === "described" || byClaim === "leading") return byClaim;
  const byHints = compare(rival, own, cues.hints);
  if (byClaim === "behind") return byHints === "described" ? "leading" : byClaim;
  if (byHints !== "level") return byHints;
  return byClaim === "level" && isNarrower(rival, own, cues.hints) ? "behind" : byClaim;
}

/** No word sets "Weight" apart from "Weight with cab", so a caller who copies all of its labels and no more means it. */
function isNarrower(rival: PageValue, own: PageValue, hints: Cue[]): boolean {
  const labelsOf = ({ context }: PageValue): Words[] =>
    context.filter(({ isLabel, closeness }) => isLabel && closeness === CLOSENESS.own);
  const apart = (one: PageValue, other: PageValue): string[] =>
    labelsOf(one).flatMap((words) => termsApart(words, other));
  const isCopied = hints.every((cue) => agreementOf(cue, own) > 0);
  return isCopied && !apart(own, rival).length && apart(rival, own).length > 0;
}

function compare(rival: PageValue, own: PageValue, cues: Cue[]): Standing {
  const [theirs, ours] = [leadOf(rival, own, cues), leadOf(own, rival, cues)];
  if (!theirs.weight) return ours.weight ? "behind" : "level";
  const isNamed = theirs.share >= NAMED_SHARE && theirs.share > ours.share;
  if (isNamed && !ours.weight) return "described";
  if (theirs.weight * (isNamed ? OVERWHELMING_LEAD : 1) > ours.weight) return "leading";
  return ours.weight >= CLEAR_LEAD * theirs.weight ? "behind" : "close";
}

/** The weight of the cues that point to `one` and not to `other`, and their share of the words that set it apart. */
function leadOf(one: PageValue, other: PageValue, cues: Cue[]): { weight: number; share: number } {
  const steps = cues
    .filter(({ isName }) => !isName || one.line.element === other.line.element)
    .map((cue) => ({ cue, step: agreementOf(cue, one) - agreementOf(cue, other) }))
    .filter(({ step }) => step >= MIN_STEP);
  if (!steps.length) return { weight: 0, share: 0 };
  const isClaimed = (term: string): boolean => steps.some(({ cue }) => cue.forms.has(term));
  const shares = one.context
    .filter(({ closeness, isLabel }) => isLabel || closeness === CLOSENESS.own)
    .map((words) => claimedShare(termsApart(words, other), isClaimed));
  return { weight: steps.reduce((sum, { cue, step }) => sum + cue.weight * step, 0), share: Math.max(0, ...shares) };
}

function termsApart({ terms, closeness }: Words, other: PageValue): string[] {
  const asClose = other.context.filter((words) => words.closeness >= closeness);
  return [...terms].filter((term) => !asClose.some((words) => words.terms.has(term)));
}

/** A code, a model or a number names a value by itself. */
function claimedShare(terms: string[], isClaimed: (term: string) => boolean): number {
  if (terms.some((term) => !isWordTerm(term) && isClaimed(term))) return 1;
  const words = terms.filter(isWordTerm);
  return words.filter(isClaimed).length / Math.max(1, words.length);
}
