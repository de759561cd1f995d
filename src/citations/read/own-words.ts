// Shares out the words of a sentence among its values of one kind, which are each other's nearest rivals.
import { type Range, within } from "../../text/span.js";
import { isWordTerm } from "./terms.js";

/** The members of a list such as "10, 20 or 30 mm" have no real word between them, and so all have the same. */
const PARTS_VALUES = /\p{L}{4}|[(（]/u;
const OPEN_BRACKET = /[(（][^)）]*$/;

/** The part of its statement that is about `one`. It reaches to the values of `alike` on each side. */
export function ownStretch(one: Range, alike: Range[], statement: Range, text: string): Range {
  const values = within(statement, alike);
  const hasWords = (start = 0, end = 0): boolean => /\p{L}{2}/u.test(text.slice(start, end));
  const leads = hasWords(statement.start, values[0]?.start);
  const trails = hasWords(values.at(-1)?.end, statement.end);
  // Each gap between two values, as the end of the first one's words and the start of the second one's.
  const cuts = values.slice(1).flatMap((next, index) => {
    const { end } = values[index] as Range;
    const between = text.slice(end, next.start);
    if (!PARTS_VALUES.test(between)) return [];
    const bracket = between.search(OPEN_BRACKET);
    const side = leads === trails ? undefined : leads ? end : next.start;
    // The words belong to both, unless a bracket or the ends of the statement show on which side it puts them.
    const at = bracket >= 0 ? end + bracket : side;
    return [{ gap: end, firstEnds: at ?? next.start, secondStarts: at ?? end }];
  });
  return {
    start: cuts.findLast(({ gap }) => gap <= one.start)?.secondStarts ?? statement.start,
    end: cuts.find(({ gap }) => gap >= one.end)?.firstEnds ?? statement.end,
  };
}

/**
 * Parallel statements leave out what they have in common. In "the torque for bolts is 5 Nm and for studs 7 Nm" one
 * word leads up to the second value, so all but one of those before the first are shared. Words after the last likewise.
 * A model or a code before the first holds for each value that has none of its own.
 */
export function sharedTerms<Found extends Range>(
  one: Found,
  alike: Found[],
  stretchOf: (value: Found) => Range,
  termsIn: (range: Range) => string[],
): string[] {
  const lead = (of: Found): string[] => termsIn({ start: stretchOf(of).start, end: of.start });
  const tail = (of: Found): string[] => termsIn({ start: of.end, end: stretchOf(of).end });
  const [first = one, last = one] = [alike[0], alike.at(-1)];
  const count = (terms: string[]): number => terms.filter(isWordTerm).length;
  const opening = one === first ? [] : lead(first);
  const namesOwn = [...lead(one), ...tail(one)].some((term) => !isWordTerm(term));
  return [
    ...opening.filter(isWordTerm).slice(0, Math.max(0, count(opening) - count(lead(one)))),
    ...(namesOwn ? [] : opening.filter((term) => !isWordTerm(term))),
    ...(one === last
      ? []
      : tail(last)
          .filter(isWordTerm)
          .slice(count(tail(one)))),
  ];
}
