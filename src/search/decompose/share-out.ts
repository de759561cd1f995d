// Undoes ellipsis: gives each of two joined phrases the words that they share.
// "torque of the front | rear axle bolts" becomes "torque of the front axle bolts" and "torque of the rear axle bolts".
import { codeShape } from "../codes/spelling.js";
import { fold } from "../terms/tokenize.js";
import { ARTICLE, FRAME, PREPOSITION, PROPERTY, pattern } from "./wording.js";

const whole = (source: string): ((word: string | undefined) => boolean) => {
  const regex = pattern(`^(?:${source})$`);
  return (word) => word !== undefined && regex.test(bare(word));
};
const bare = (word: string): string => word.replace(/^[¿("“]+|[,:;)"”?.]+$/g, "");
const isArticle = whole(ARTICLE);
const isPreposition = whole(PREPOSITION);
const isProperty = whole(String.raw`\p{L}*${PROPERTY}`);
const isCode = (word: string | undefined): boolean => word !== undefined && /\d|^\p{L}?\p{Ll}\p{Lu}/u.test(word);
const same = (one: string | undefined, other: string | undefined): boolean =>
  one !== undefined && other !== undefined && fold(bare(one)) === fold(bare(other));
const split = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** Each of the joined `items` as a whole phrase. The first holds what all begin with, and the last what all end with. */
export function shareOut(items: string[]): string[] {
  const [first = [], ...others] = items.map(split);
  const [second = [], last = []] = [others[0], others.at(-1)];
  const frame = split(pattern(FRAME).exec(first.join(" "))?.[0] ?? "").length;
  const start = Math.max(frame, startOfFirst(first, withoutArticle(second)));
  const [before, own] = [first.slice(0, start), first.slice(start)];
  const after = last.slice(endOfLast(withoutArticle(own), last));
  return [own, ...others].map((item, index) => {
    const opening = isArticle(before.at(-1)) && isArticle(item[0]) ? before.slice(0, -1) : before;
    return [...opening, ...item, ...(index < others.length ? after : [])].join(" ").replace(/ ,/g, ",");
  });
}

const withoutArticle = (words: string[]): string[] => (isArticle(words[0]) ? words.slice(1) : words);

/** Where, among the words before the conjunction, the counterpart of `second` begins. */
function startOfFirst(first: string[], second: string[]): number {
  const repeated = first.findLastIndex((word) => same(word, second[0]));
  if (repeated >= 0) return repeated;
  const colon = first.findLastIndex((word, index) => /[:,]$/.test(word) && index < first.length - 1);
  if (isCode(second[0])) {
    const alike = first.findLastIndex((word) => codeShape(word) === codeShape(second[0] ?? ""));
    const code = alike >= 0 ? alike : first.findLastIndex(isCode);
    if (code > colon) return code;
  }
  if (colon >= 0) return colon + 1;
  const prepositions = first.flatMap((word, index) => (isPreposition(word) && index < first.length - 1 ? [index] : []));
  const preposition = prepositions.at(-1);
  if (isPreposition(second[0])) return preposition ?? first.length;
  const head = nounPhrase(second);
  // "torque of the bolts | capacity of the tank" are whole already, where "torque of the bolts | nuts" are not.
  const asksAnew = isProperty(head.at(-1)) && !isProperty(first.at(-1)) && first.some(isProperty);
  if (asksAnew) return 0;
  if (preposition !== undefined) {
    const parallel = head.length < second.length && same(second[head.length], first[preposition]);
    return (parallel ? (prepositions.at(-2) ?? -1) : preposition) + 1;
  }
  return head.length === 1 && !isProperty(first.at(-2) ?? "weight") === isProperty(head[0]) ? first.length - 1 : 0;
}

/** The words up to the first preposition or comma. */
function nounPhrase(words: string[]): string[] {
  const end = words.findIndex((word, index) => index > 0 && (isPreposition(word) || /,$/.test(words[index - 1] ?? "")));
  return end < 0 ? words : words.slice(0, end);
}

/** Where, among the words after the last conjunction, those that belong to every item begin. */
function endOfLast(own: string[], last: string[]): number {
  const skipped = last.length - withoutArticle(last).length;
  const words = last.slice(skipped);
  const repeated = words.findIndex((word) => same(word, own.at(-1)));
  if (repeated >= 0) return skipped + repeated + 1;
  if (isCode(own.at(-1)) && isCode(words[own.length - 1])) return skipped + own.length;
  const head = nounPhrase(words);
  if (own.length === 1 && !(isProperty(own[0]) && isProperty(head.at(-1)))) return skipped + 1;
  const hasItsOwn = own.some((word) => same(word, words[head.length]));
  return hasItsOwn ? last.length : skipped + head.length;
}
