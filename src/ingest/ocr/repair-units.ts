// Repairs units in which OCR confused 1, I, l and |, but only misreadings that have one possible meaning.
// Anything else stays as it was read.

/** Matched against the whole phrase, because only the number before it shows that a word is a unit. */
const REPAIRS: [misread: RegExp, repaired: string][] = [
  // No unit is spelt Ib, 1b-ft, 1iters or psl.
  [/(?<=\d ?)[I|]b(?=[sf]?\b)/g, "lb"],
  [/(?<=\d ?|^\(?|\s\(?)[1I|]b(?=f?[-.·/](?:ft|in)\b)/g, "lb"],
  [/(?<=\b(?:ft|in)[-.·/])[1I|]b/g, "lb"],
  [/(?<=\d ?)[1I|](?=it(?:er|re)s?\b)/g, "l"],
  [/(?<=\d m)[I|](?!\w)/g, "l"],
  [/(?<=\d ?ps)[l1|](?!\w)/g, "i"],
  // An oil's winter grade is a number.
  [/\bO(?=W-[1-6]0\b)/g, "0"],
  // The number in brackets after gallons or quarts is their metric equal.
  [/(?<=\b(?:gal|qt|pt|gallon|quart|pint)s?\.? \([\d.,]+ )[1I|](?=\))/g, "L"],
  // "2.61b" could be a clause's number, unless its weight in kilograms follows.
  [/(?<=\d ?)1b(?=s? \([\d.,]+ ?(?:kg|kilo|g\b))/g, "lb"],
];

/** The words of a phrase, repaired. A number that had run into its unit gains a space. */
export function repairUnits(words: readonly string[]): string[] {
  const phrase = REPAIRS.reduce((text, [misread, repaired]) => text.replace(misread, repaired), words.join(" "));
  // Every repair keeps the phrase's length, so the words are where they were.
  let end = -1;
  return words.map((word) => {
    end += word.length + 1;
    const repaired = phrase.slice(end - word.length, end);
    return repaired === word ? word : repaired.replace(/(?<=\d)(?=l)/, " ");
  });
}
