// The bound that stands directly beside a value, and the mood of its clause: "must not exceed", "if it falls below".
import { isUnspaced } from "../scripts.js";
import type { Range } from "../span.js";
import { type BoundPattern, FEW_WORDS, type RolePatterns, rangesOf } from "./patterns.js";
import type { Role } from "./role.js";

interface Phrase extends Range {
  side: BoundPattern[1];
  form: BoundPattern[2];
}

interface Clause {
  isCondition: boolean;
  isRequired: boolean;
  /** The negation before the value, and where the clause ends. */
  negation?: Range;
  end: number;
}

const CLAUSE_MARK = /[,;:，；、]/g;
const ONLY_FEW_WORDS = new RegExp(`${FEW_WORDS}$`, "u");
/** Room for the longest words of a bound, such as "greater than a temperature of". */
const MAX_PHRASE_CHARS = 48;
/** A colon this near to a value is part of its label, and ends no clause. */
const LABEL_MARK_CHARS = 2;
const OTHER_SIDE = { above: "below", below: "above", unclear: "unclear" } as const;

/** In `text`, the values are blanked out. `phrase` and `negation` are the words that made the bound. */
export function boundBeside(
  text: string,
  value: Range,
  patterns: RolePatterns,
): { role: Role; phrase?: Range; negation?: Range } {
  const phrase = phraseBeside(text, value, patterns);
  const { isCondition, isRequired, ...clause } = clauseOf(text, value, phrase, patterns);
  if (!phrase) {
    const isNear = clause.negation && ONLY_FEW_WORDS.test(text.slice(clause.negation.end, value.start));
    return { role: { isRequired, isNegated: !!isNear && !isCondition } };
  }
  const after = isCondition ? undefined : firstGroup(patterns.negationAfter, text, value.end, clause.end);
  const negation = phrase.form === "comparison" ? (clause.negation ?? after) : undefined;
  const isLimit = phrase.form === "bound" || negation || isRequired;
  const kind = phrase.form === "sign" ? "sign" : isCondition ? "trigger" : isLimit ? "limit" : "comparison";
  return { role: { bound: { side: negation ? OTHER_SIDE[phrase.side] : phrase.side, kind } }, phrase, negation };
}

function phraseBeside(text: string, { start, end }: Range, { before, after }: RolePatterns): Phrase | undefined {
  const sides = [
    { patterns: before, from: Math.max(0, start - MAX_PHRASE_CHARS), to: start },
    { patterns: after, from: end, to: end + MAX_PHRASE_CHARS },
  ];
  for (const { patterns, from, to } of sides) {
    for (const [pattern, side, form] of patterns) {
      const range = firstGroup(pattern, text, from, to);
      if (range) return { ...range, side, form };
    }
  }
  return undefined;
}

function clauseOf(text: string, value: Range, phrase: Range | undefined, patterns: RolePatterns): Clause {
  const marks = rangesOf(CLAUSE_MARK, text);
  const first = Math.min(value.start, phrase?.start ?? Infinity) - LABEL_MARK_CHARS;
  const start = marks.findLast((mark) => mark.start < first)?.end ?? 0;
  const end = marks.find((mark) => mark.start >= value.end)?.start ?? text.length;
  const find = (pattern: RegExp, from: number, to = end): Range | undefined =>
    rangesOf(pattern, text).findLast((word) => from <= word.start && word.end <= to);
  const opening = find(patterns.anywhere("when"), start, value.start);
  // Chinese and Japanese may close a condition with its word.
  const closing = find(patterns.anywhere("when"), value.end);
  const isCondition = !!opening || (!!closing && isUnspaced(text.slice(closing.start, closing.end)));
  // A negation reaches neither into a condition nor past an "and".
  const scope = Math.max(start, opening?.end ?? 0, find(patterns.and, start, value.start)?.end ?? 0);
  return {
    isCondition,
    isRequired: !isCondition && !!find(patterns.anywhere("must"), start),
    negation: find(patterns.not, scope, value.start),
    end,
  };
}

function firstGroup(pattern: RegExp, text: string, from: number, to: number): Range | undefined {
  const [start, end] = pattern.exec(text.slice(from, to))?.indices?.[1] ?? [];
  return start === undefined || end === undefined ? undefined : { start: from + start, end: from + end };
}
