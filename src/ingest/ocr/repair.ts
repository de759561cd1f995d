// Mends only those misreadings that have one possible meaning. Anything else stays as it was read, with its confidence.

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;

/** Each applies to a whole word. `before` and `after` must match the rest of the phrase on that side. */
const REPAIRS: { word: RegExp; to: string; before?: RegExp; after?: RegExp }[] = [
  // No unit is spelt Ib, |b or 1b-ft.
  { word: /^(\(?[\d.,-]*\d|\(?)[I|]b(s|f)?\b/, to: "$1 lb$2", before: /(\d|^)$/ },
  { word: /^(\(?)[1I|]b(f?[-.·/]?(?:ft|in))\b/, to: "$1lb$2" },
  { word: /\b(ft|in)([-.·/])[1I|]b/, to: "$1$2lb" },
  // "2.61b" could be a clause's number, unless its weight in kilograms follows.
  { word: new RegExp(`^(${NUMBER})1b(s?)$`), to: "$1 lb$2", after: /^\([\d.,]+ ?(kg|kilo|g\b)/ },
  { word: new RegExp(`^(${NUMBER})1b([-.·](?:ft|in))`), to: "$1 lb$2" },
  { word: /^1b(s?)$/, to: "lb$1", before: /\d$/, after: /^\([\d.,]+ ?(kg|kilo|g\b)/ },
  { word: /^(.*?)[1I|]iter/, to: "$1liter", before: /\d$/ },
  { word: /^(\(?)m[I|](\W*)$/, to: "$1ml$2", before: /\d$/ },
  { word: /^(\(?)ps[l1|](\W*)$/, to: "$1psi$2", before: /\d$/ },
];

/** The text of each word of a phrase, mended. A number that had run into its unit gains a space. */
export function repairUnits(words: readonly string[]): string[] {
  return words.map((text, index) => {
    const [left, right] = [words.slice(0, index).join(" "), words.slice(index + 1).join(" ")];
    const repair = REPAIRS.find(
      ({ word, before, after }) =>
        word.test(text) &&
        (/^\(?\d[\d.,-]*[I|]b/.test(text) || before?.test(left) !== false) &&
        after?.test(right) !== false,
    );
    return repair ? text.replace(repair.word, repair.to).replace(/^(\(?) /, "$1") : text;
  });
}
