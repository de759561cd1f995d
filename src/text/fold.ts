// Normal forms of text, so that case, accents and typography never decide a comparison.

const ASCII = /^[\t\n -~]*$/;

/** Lower case, with no accents on Latin and Greek letters and no Hebrew or Arabic vowel marks. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (ASCII.test(lower)) return lower;
  return lower
    .normalize("NFD")
    .replace(/(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}])\p{M}+/gu, "")
    .replaceAll("ß", "ss")
    .normalize("NFC");
}

/** As `fold`, with ligatures and full-width forms replaced by ordinary characters as well. */
export const foldForms = (text: string): string => fold(ASCII.test(text) ? text : text.normalize("NFKC"));

/** Ligatures and full-width forms replaced. 10² and 1½ get a space first, or they would become 102 and 11/2. */
export function plainCharacters(text: string): string {
  if (ASCII.test(text)) return text;
  return text
    .replace(/[™®]|(?<=\d)(?=[¼-¾⅐-⅞⁰¹²³⁴-⁹])/g, " ")
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "");
}

const CYRILLIC_TWINS = new Map([..."ABCEHKMOPTXaceopxy"].map((latin, index) => [latin, "АВСЕНКМОРТХасеорху"[index]]));

/** Typists mix Latin letters that look the same into Cyrillic words: "Mакс." with a Latin M. The length is kept. */
export function withoutLatinTwins(text: string): string {
  return text.replace(
    /[A-Za-z](?=\p{sc=Cyrillic})|(?<=\p{sc=Cyrillic})[A-Za-z]/gu,
    (letter) => CYRILLIC_TWINS.get(letter) ?? letter,
  );
}

export const lettersAndDigits = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "");

/** Folded letters and digits alone, for comparing titles and names: "TH-410" and "th 410" are both "th410". */
export const squash = (text: string): string => lettersAndDigits(foldForms(text));

export const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();
