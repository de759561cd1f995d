// Classes of characters, for regular expressions with the flag "u".

/** The inside of a class: the scripts that are written without spaces between words. */
export const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー`;

/** A letter of the alphabets that languages/ has words in. Where one adjoins a word, the word is part of another. */
export const SPACED_LETTER = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]`;

const HAS_UNSPACED = new RegExp(`[${UNSPACED}]`, "u");

export const isUnspaced = (text: string): boolean => HAS_UNSPACED.test(text);
