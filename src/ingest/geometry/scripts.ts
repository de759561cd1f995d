// What differs between writing systems.

/** Hebrew and Arabic letters, without the Arabic digits, which run from left to right. */
export const RIGHT_TO_LEFT = /[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff]/;

/** Chinese and Japanese characters and their punctuation, which take no spaces. Korean does. */
export const UNSPACED = /[\u2e80-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uff9f]/;

const isRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);
const isLeftToRight = (text: string): boolean => !isRightToLeft(text) && /[\p{L}\p{N}]/u.test(text);

/** Takes the letters of a right-to-left word, as seen from the left, to the order in which they are read. */
export function inReadingOrder(fromLeft: readonly string[]): string[] {
  return reverseStretches(fromLeft.toReversed(), isLeftToRight, isRightToLeft);
}

/** The same for the words of a line that has right-to-left words, whichever direction most of it has. */
export function wordsInReadingOrder(fromLeft: readonly string[]): string[] {
  const isLatin = (text: string): boolean => !isRightToLeft(text) && /\p{L}/u.test(text);
  return fromLeft.filter(isRightToLeft).length >= fromLeft.filter(isLatin).length
    ? reverseStretches(fromLeft.toReversed(), isLatin, isRightToLeft)
    : reverseStretches(fromLeft, isRightToLeft, isLatin);
}

/** Reverses each stretch that starts and ends with a member and holds nothing that interrupts it. */
function reverseStretches(
  items: readonly string[],
  isMember: (item: string) => boolean,
  interrupts: (item: string) => boolean,
): string[] {
  const result = [...items];
  for (let first = 0; first < items.length; first++) {
    if (!isMember(items[first] ?? "")) continue;
    let last = first;
    for (let at = first; at < items.length && !interrupts(items[at] ?? ""); at++) {
      if (isMember(items[at] ?? "")) last = at;
    }
    for (let at = first; at <= last; at++) result[at] = items[first + last - at] ?? "";
    first = last;
  }
  return result;
}
