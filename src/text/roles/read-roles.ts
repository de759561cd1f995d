// Reads the roles of a statement's values, and those that a heading gives to the values under it.
import { blankOut, PLACEHOLDER, type Range } from "../span.js";
import { languageOf } from "../word-lists.js";
import { boundBeside } from "./bounds.js";
import { rangesOf, rolePatternsOf } from "./patterns.js";
import { type Role, type Side, withRole } from "./role.js";

/** A value, and what it measures. A role's word that stands apart goes to one value of each kind. */
export interface Measured extends Range {
  measures: string;
  /** A value that only says when another holds takes no word that stands apart. */
  isCondition?: boolean;
}

type NamedRole = Range & { role: Role };

const PUNCTUATION_ONLY = /^[\s:=.(（[]*$/;
/** A role's word that stands after its value follows within this many words: "5 A, which is its upper limit". */
const MAX_WORDS_AFTER = 6;

/** The role of each value, and the words that gave the roles. */
export function rolesIn(statement: string, values: Measured[], language: string): { roles: Role[]; words: Range[] } {
  const patterns = rolePatternsOf(language);
  const has = (list: "limit" | "allows" | "needs" | "trouble"): boolean =>
    statement.search(patterns.anywhere(list)) >= 0;
  const common = { isLimit: has("limit"), isAllowed: has("allows"), isNeeded: has("needs"), isTrouble: has("trouble") };
  const words: Range[] = [];
  let text = blankOut(statement, values, PLACEHOLDER);
  const roles = values.map((value): Role => {
    const { role, phrase, negation } = boundBeside(text, value, patterns);
    // A bound's words serve one value, but a negation may serve two: "not above 40 or below 5".
    if (phrase) text = blankOut(text, [phrase]);
    words.push(...[phrase, negation].filter((range) => range !== undefined));
    const offset = patterns.offsets.find(([pattern]) => pattern.test(text.slice(value.end)))?.[1];
    return { ...role, ...common, side: offset ?? sideOf(statement, language) };
  });
  const named = namedIn(text, language);
  // A compound such as "Mindestabstand" also names the subject.
  if (!languageOf(language)?.writesCompounds) words.push(...named);
  return { roles: withNamedRoles(roles, named, values, text), words };
}

/** The roles that a heading or a row's label names, in order: "Min/Max" has two. */
export function rolesOfLabel(label: string, language: string): Role[] {
  const [first, ...others] = namedIn(label, language).map(({ role }) => role);
  const isLimit = label.search(rolePatternsOf(language).anywhere("limit")) >= 0;
  return first || isLimit ? [{ ...first, isLimit }, ...others] : [];
}

/** The side that a text speaks of, with or without a number, if it has only one: "above" for "over-voltage". */
export function sideOf(text: string, language: string): Side | undefined {
  const { anywhere } = rolePatternsOf(language);
  const [side, other] = (["above", "below"] as const).filter((one) => text.search(anywhere(one)) >= 0);
  return other ? undefined : side;
}

function namedIn(text: string, language: string): NamedRole[] {
  return rolePatternsOf(language)
    .named.flatMap(([pattern, role]) => rangesOf(pattern, text).map((range) => ({ ...range, role })))
    .sort((a, b) => a.start - b.start);
}

function withNamedRoles(beside: Role[], named: NamedRole[], values: Measured[], text: string): Role[] {
  // "Min./max./default: 4/13/8".
  const areListed = named.length === values.length && named.every(({ end }) => end <= (values[0]?.start ?? 0));
  if (areListed && named.length > 1) return beside.map((role, index) => withRole(role, named[index]?.role ?? {}));

  const adjoin = (first?: Range, second?: Range): boolean =>
    !!first && !!second && first.end <= second.start && PUNCTUATION_ONLY.test(text.slice(first.end, second.start));
  // In "5 V min 10 V max" the words follow their numbers, as the last one shows.
  const trail = named.some((word) => adjoin(values.at(-1), word));
  const roles = [...beside];
  for (const word of named) {
    const previous = values.findLastIndex(({ end }) => end <= word.start);
    const [follows, precedes] = [adjoin(values[previous], word), adjoin(word, values[previous + 1])];
    const isLoose = !follows && !precedes;
    const owners = isLoose
      ? ownersOf(word, previous, values, text)
      : [follows && (trail || !precedes) ? previous : previous + 1];
    for (const index of owners) {
      const role = roles[index] ?? {};
      // A bound beside the number outranks one that stands apart: "the minimum pulse is at most 5 ms".
      if (isLoose && word.role.bound && role.bound && !role.isLoose) continue;
      roles[index] = {
        ...withRole(role, word.role),
        isLoose: isLoose && (role.isLoose ?? !(role.bound ?? role.setting)),
      };
    }
  }
  return roles;
}

/** For each thing that is measured, the first value after a word, or else the last one shortly before it. */
function ownersOf(word: Range, previous: number, values: Measured[], text: string): number[] {
  const kinds = values.map(({ measures, isCondition }) => (isCondition ? undefined : measures));
  return [...new Set(kinds)].flatMap((kind) => {
    const [next, last] = [kinds.indexOf(kind, previous + 1), kinds.lastIndexOf(kind)];
    if (!kind) return [];
    if (next >= 0) return next;
    return text.slice(values[last]?.end, word.start).trim().split(" ").length <= MAX_WORDS_AFTER ? last : [];
  });
}
