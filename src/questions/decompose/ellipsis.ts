// Undoes ellipsis: gives each of the joined phrases the words that they share.
// "torque of the front | rear axle bolts" becomes "torque of the front axle bolts" and "torque of the rear axle bolts".

import { isCode } from "../../text/codes/find-codes.js";
import { codeShape } from "../../text/codes/spelling.js";
import { fold } from "../../text/fold.js";
import { ARTICLE, AUXILIARY, FRAME, has, PREPOSITION, PROPERTY, pattern, WHICH } from "./grammar.js";

type Word = string | undefined;

const bare = (word: string): string => word.replace(/^[¿("“]+|[,:;)"”?.]+$/g, "");
const is = (source: string, word: Word): boolean => word !== undefined && has(`^(?:${source})$`, bare(word));
const isNumberOrCode = (word: Word): boolean => word !== undefined && (/\d/.test(word) || isCode(bare(word)));
const same = (one: Word, other: Word): boolean => !!one && !!other && fold(bare(one)) === fold(bare(other));
const split = (text: string): string[] => text.split(/\s+/).filter(Boolean);
const withoutArticle = (words: string[]): string[] => (is(ARTICLE, words[0]) ? words.slice(1) : words);

/**
 * Each of the joined `items` as a whole phrase. The first holds what all begin with, and the last what all end with.
 */
export function expandEllipsis(items: string[]): string[] {
  const [first = [], ...others] = items.map((item) => split(item.replace(/^(?:that|those) (?=of )/, "")));
  const [second = [], last = []] = [others[0], others.at(-1)];
  const frame = pattern(`${FRAME}|^${WHICH} (?!${AUXILIARY})`).exec(first.join(" "))?.[0] ?? "";
  const start = Math.max(same(first[0], second[0]) ? 0 : split(frame).length, startOfFirst(first, second));
  const [before, firstItem] = [first.slice(0, start), first.slice(start)];
  const after = last.slice(endOfLast(withoutArticle(firstItem), last));
  return [firstItem, ...others].map((item, index) => {
    const opening = is(ARTICLE, before.at(-1)) && is(ARTICLE, item[0]) ? before.slice(0, -1) : before;
    // "with a cab | without".
    const object = index > 0 && item.length === 1 && is(PREPOSITION, item[0]) ? firstItem.slice(1) : [];
    return [...opening, ...item, ...object, ...(index < others.length ? after : [])].join(" ");
  });
}

/** Where, among the words before the conjunction, the counterpart of the second item begins. */
function startOfFirst(first: string[], next: string[]): number {
  const second = withoutArticle(next);
  const lastBefore = (fits: (word: string) => boolean, end = first.length - 1): number =>
    first.slice(0, Math.max(0, end)).findLastIndex(fits);

  const repeated = first.findLastIndex((word) => same(word, second[0]));
  if (repeated >= 0) return repeated;
  const colon = lastBefore((word) => /[:,]$/.test(word));
  const alike = first.findLastIndex((word) => codeShape(word) === codeShape(second[0] ?? ""));
  const code = alike >= 0 ? alike : first.findLastIndex(isNumberOrCode);
  if (isNumberOrCode(second[0]) && code > colon) return code;
  if (colon >= 0) return colon + 1;

  const preposition = lastBefore((word) => is(PREPOSITION, word), first.length);
  if (is(PREPOSITION, second[0])) return preposition < 0 ? first.length : preposition;
  const head = nounPhrase(second);
  const namesProperty = is(PROPERTY, head.at(-1));
  // "torque of the bolts | capacity of the tank" are whole already, where "torque of the bolts | nuts" are not.
  if (namesProperty && !is(PROPERTY, first.at(-1)) && first.some((word) => is(PROPERTY, word))) return 0;
  if (preposition >= 0) {
    const isParallel = same(second[head.length], first[preposition]);
    return (isParallel ? lastBefore((word) => is(PREPOSITION, word), preposition) : preposition) + 1;
  }
  const article = lastBefore((word) => is(ARTICLE, word));
  if (article >= 0 && second !== next) return article;
  // One word stands for one: "spark plug type | gap", "bolt torque steel | aluminium".
  const isSwap =
    head.length === 1 && (first.length > 2 || is(PROPERTY, first[0])) && namesProperty === is(PROPERTY, first.at(-1));
  return isSwap ? first.length - 1 : 0;
}

/** The words up to the first preposition, verb or comma. */
function nounPhrase(words: string[]): string[] {
  const end = words.findIndex(
    (word, index) => index > 0 && (is(`${PREPOSITION}|${AUXILIARY}`, word) || words[index - 1]?.endsWith(",")),
  );
  return end < 0 ? words : words.slice(0, end);
}

/** Where, among the words after the last conjunction, those that belong to every item begin. */
function endOfLast(firstItem: string[], last: string[]): number {
  const words = withoutArticle(last);
  const skipped = last.length - words.length;
  const repeated = words.findIndex((word) => same(word, firstItem.at(-1)));
  if (repeated >= 0) return skipped + repeated + 1;
  if (isNumberOrCode(firstItem.at(-1)) && isNumberOrCode(words[firstItem.length - 1]))
    return skipped + firstItem.length;
  const head = nounPhrase(words);
  if (firstItem.length === 1 && !(is(PROPERTY, firstItem[0]) && is(PROPERTY, head.at(-1)))) return skipped + 1;
  const hasItsOwn = firstItem.some((word) => is(PREPOSITION, word));
  return hasItsOwn ? last.length : skipped + head.length;
}
