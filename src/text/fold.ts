/** Letters and digits alone, so that spacing, case and punctuation never decide whether two titles are the same. */
export const squash = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

export const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();
