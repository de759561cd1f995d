// Compares what a model wrote with what a page says, token by token, so that 41.7 is never found in 141.75.

/** A number with its sign and separators, a run of letters, or a symbol that changes a value's meaning. */
const TOKEN =
  /(?:(?<![\p{L}\p{N})%°][-.]?)-)?(?:(?<![\p{L}\p{N}])\.)?\p{N}+(?:[.,/]\p{N}+)*|[\p{Ideographic}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{Ideographic}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}])+|[±<>≤≥%°]/gu;

export function tokensOf(text: string): string[] {
  // Set apart first, or 1½ and 10³ would be normalised to 11/2 and 103.
  const plain = text.replace(/\p{No}+/gu, " $& ").normalize("NFKC");
  return (
    plain
      .replace(/[‐-―−]/g, "-")
      .replaceAll("⁄", "/")
      .toLowerCase()
      .match(TOKEN) ?? []
  );
}

export const isNumber = (token: string): boolean => /\p{N}/u.test(token);

export function numbersOf(text: string): string[] {
  return [...new Set(tokensOf(text).filter(isNumber))];
}

/** Where `run` first stands unbroken in `tokens`, at `from` or later; -1 when it does not. */
export function indexOfRun(tokens: string[], run: string[], from = 0): number {
  for (let start = from; start + run.length <= tokens.length; start++) {
    if (run.every((token, offset) => tokens[start + offset] === token)) return start;
  }
  return -1;
}
