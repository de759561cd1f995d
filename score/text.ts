// How a label is compared with the product's output. It shares no code with the product, whose faults it must see.

/** Letters and digits only, so that spacing, dashes, quotes and markup never decide a comparison. */
export const alphanumeric = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

export const contains = (text: string, label: string): boolean => alphanumeric(text).includes(alphanumeric(label));

export const containsAll = (text: string, labels: string[]): boolean => labels.every((label) => contains(text, label));
