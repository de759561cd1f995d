// Page geometry by hand, so that a stage is tested without a PDF. Every character is half its font size wide.

/** The words of `text`, set from the point (left, top). */
export function words(text, left, top, { size = 10, ...style } = {}) {
  return [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
    text: word,
    bbox: [left + (index * size) / 2, top, left + ((index + word.length) * size) / 2, top + size],
    size,
    font: "Body",
    bold: false,
    italic: false,
    angle: 0,
    ...style,
  }));
}

export const horizontal = (at, from, to) => ({ direction: "horizontal", at, from, to, thickness: 0.5 });
export const vertical = (at, from, to) => ({ direction: "vertical", at, from, to, thickness: 0.5 });

export const frame = ([left, top, right, bottom]) => [
  horizontal(top, left, right),
  horizontal(bottom, left, right),
  vertical(left, top, bottom),
  vertical(right, top, bottom),
];

export const pageGeometry = (parts = {}) => ({
  page: 1,
  width: 612,
  height: 792,
  words: [],
  rules: [],
  fills: [],
  images: [],
  drawings: [],
  links: [],
  taggedTables: [],
  ...parts,
});
