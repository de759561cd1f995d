// For layout and structure tests: builders of page geometry, which is run through the ingest stages without a PDF.
import { assembleManual } from "../../src/ingest/assemble.js";
import { draftPage } from "../../src/ingest/layout/draft-page.js";
import { elementText, isFurniture } from "../../src/manual/element.js";
import { frame, horizontal, pageGeometry, vertical, words } from "./geometry.js";

export const PROSE = "The pump draws oil from the tank and feeds the valve block at all engine speeds.";

/** Lines under each other, as one paragraph is set. */
export const lines = (texts, left, top, style = {}) =>
  texts.flatMap((text, index) => words(text, left, top + index * 1.2 * (style.size ?? 10), style));

export const heading = (text, size = 14) => ({ text, size, bold: true });

/** A page of one column. Each item is a paragraph of one line: its text, or its text with a style and a `left`. */
export function column(items, { top = 150, ...parts } = {}) {
  const set = items.flatMap((item, index) => {
    const { text, left = 72, ...style } = typeof item === "string" ? { text: item } : item;
    return words(text, left, top + index * 24, style);
  });
  return { ...parts, words: [...set, ...(parts.words ?? [])] };
}

/** A ruled table whose first row is its header. */
export function ruledTable(rows, top, { left = 72, cellWidth = 130 } = {}) {
  const [right, bottom] = [left + rows[0].length * cellWidth, top + rows.length * 20];
  return {
    words: rows.flatMap((row, y) =>
      row.flatMap((text, x) => words(text, left + x * cellWidth + 4, top + y * 20 + 5, { bold: y === 0 })),
    ),
    rules: [
      ...frame([left, top, right, bottom]),
      ...rows.slice(1).map((_, y) => horizontal(top + (y + 1) * 20, left, right)),
      ...rows[0].slice(1).map((_, x) => vertical(left + (x + 1) * cellWidth, top, bottom)),
    ],
  };
}

export const draft = (parts) => draftPage(pageGeometry(parts));

export function assemble(
  pages,
  { windowSize = 3, models = undefined, isSample = false, observer = undefined, ...facts } = {},
) {
  const drafts = pages.map((parts, index) => draft({ ...parts, page: index + 1 }));
  return assembleManual({ pageCount: pages.length, bookmarks: [], ...facts }, drafts, {
    fileName: "pump.pdf",
    windowSize,
    models,
    isSample,
    observer,
  });
}

export const textsOf = ({ elements }) => elements.filter((element) => !isFurniture(element)).map(elementText);

export const ofType = ({ elements }, type) => elements.filter((element) => element.type === type);

/** The first element of the manual that has these words. */
export const elementWith = ({ pages }, text) =>
  pages.flatMap(({ elements }) => elements).find((element) => elementText(element).includes(text));
