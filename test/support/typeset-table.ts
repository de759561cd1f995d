// Lays out tables of invented content as page geometry, in the styles that publishers use.
import fc from "fast-check";
import { assembleManual } from "../../src/ingest/assemble.js";
import { draftPage } from "../../src/ingest/layout/draft-page.js";
import { horizontal, pageGeometry, vertical, words } from "./geometry.js";

export const STYLES = [
  "grid",
  "open sides",
  "column rules",
  "row rules",
  "three rules",
  "ruled header",
  "shaded cells",
  "stripes",
  "borderless",
] as const;

const CHAR_PT = 5;
const LEADING_PT = 12;

function wrap(text, chars) {
  const lines = [];
  for (const word of text.split(" ").filter(Boolean)) {
    if (lines.length && `${lines.at(-1)} ${word}`.length <= chars) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

function drawRow(style, { xs, top, bottom, isHeader, isLast, index }) {
  const [left, right] = [xs[0], xs.at(-1)];
  const across = (...ys) => ys.map((y) => horizontal(y, left, right));
  const down = (edges) => edges.map((x) => vertical(x, top, bottom));
  const outer = [...(isHeader ? across(top, bottom) : []), ...(isLast ? across(bottom) : [])];
  const cellShades = xs
    .slice(1)
    .map((x, col) => ({ bbox: [xs[col] + 0.5, top + 0.5, x - 0.5, bottom - 0.5], color: "#dddddd" }));
  return {
    grid: { rules: [...across(top, bottom), ...down(xs)] },
    "open sides": { rules: [...across(top), ...down(xs.slice(1, -1))] },
    "column rules": { rules: [...outer, ...down(xs)] },
    "row rules": { rules: across(top, bottom) },
    "three rules": { rules: outer },
    "ruled header": { rules: isHeader ? [...across(top, bottom), ...down(xs)] : [] },
    "shaded cells": { fills: cellShades },
    stripes: { fills: index % 2 ? [] : [{ bbox: [left, top, right, bottom], color: "#dddddd" }] },
    borderless: {},
  }[style];
}

/** `widths` are in characters, `aligns` are "left", "right" or "centre". Returns what is drawn, and where it ends. */
export function setTable({
  header,
  rows,
  widths,
  aligns = [],
  style = "grid",
  padding = 3,
  gutter = 16,
  centred = false,
  left = 50,
  top = 90,
}) {
  const xs = [left];
  for (const chars of widths) xs.push(xs.at(-1) + chars * CHAR_PT + gutter);
  const drawn = { words: [], rules: [], fills: [], bottom: top };
  [...(header ? [header] : []), ...rows].forEach((row, index, all) => {
    const isHeader = row === header;
    const cells = row.map((text, col) => wrap(text, widths[col]));
    const depth = Math.max(...cells.map((lines) => lines.length));
    const rowTop = drawn.bottom;
    drawn.bottom += depth * LEADING_PT + 2 * padding;
    cells.forEach((lines, col) => {
      lines.forEach((line, i) => {
        const slack = (widths[col] - line.length) * CHAR_PT * ({ right: 1, centre: 0.5 }[aligns[col]] ?? 0);
        const y = rowTop + padding + 1 + (i + (centred ? (depth - lines.length) / 2 : 0)) * LEADING_PT;
        drawn.words.push(...proportional(line, xs[col] + gutter / 2 + slack, y, { bold: isHeader }));
      });
    });
    const { rules = [], fills = [] } = drawRow(style, {
      xs,
      top: rowTop,
      bottom: drawn.bottom,
      isHeader,
      isLast: index === all.length - 1,
      index,
    });
    drawn.rules.push(...rules);
    drawn.fills.push(...fills);
  });
  return drawn;
}

/** Words whose spaces are as narrow as those of a text font. */
export function proportional(text, left, top, style = {}) {
  return words(text, left, top, style).map((word, i, all) =>
    i === all.length - 1 ? word : { ...word, bbox: word.bbox.with(2, word.bbox[2] + word.size * 0.22) },
  );
}

/** A page of several parts: results of `setTable`, or lists of words. */
export function pageOf(...parts) {
  const all = (key) =>
    parts.flatMap((part) => (Array.isArray(part) ? (key === "words" ? part : []) : (part[key] ?? [])));
  return pageGeometry({ words: all("words"), rules: all("rules"), fills: all("fills") });
}

/** The tables of a manual with these pages, linked. */
export function linkedTables(pages, windowSize = 3) {
  const drafts = pages.map((page, index) => draftPage({ ...page, page: index + 1 }));
  const manual = assembleManual({ pageCount: pages.length, bookmarks: [] }, drafts, {
    fileName: "fixture.pdf",
    windowSize,
  });
  return manual.pages.flatMap((page) => page.elements.filter((element) => element.type === "table"));
}

/** The texts of a table by row, with "" where a cell spans from elsewhere. */
export function textsOf({ cells }) {
  const columns = Math.max(...cells.map((cell) => cell.col + cell.colspan));
  const rows = [];
  for (const { row, col, text } of cells) rows[row] = (rows[row] ?? Array(columns).fill("")).with(col, text);
  return rows;
}

const PARTS = ["Boom", "Axle", "Pump", "Filter", "Valve", "Bracket", "Sensor", "Harness", "Cylinder", "Bearing"];
const DETAILS = ["front", "rear", "assembly", "housing", "with", "sealed", "cover", "mounting", "pressure", "return"];

const phrase = (most) =>
  fc
    .tuple(
      fc.constantFrom(...PARTS),
      fc.array(fc.constantFrom(...DETAILS), { maxLength: most, size: "max" }),
      fc.constantFrom("kit", "unit", "plate"),
    )
    .map(([part, details, last]) => [part, ...details, last].join(" "));

const COLUMNS = {
  Code: { width: 9, text: fc.integer({ min: 1000, max: 99_999 }).map((n) => `K-${n}`), aligns: ["left", "centre"] },
  Component: { width: 18, text: phrase(2), aligns: ["left"] },
  Remedy: { width: 26, text: phrase(7), aligns: ["left"] },
  Torque: {
    width: 8,
    text: fc.integer({ min: 2, max: 1500 }).map((n) => `${n} Nm`),
    aligns: ["left", "right", "centre"],
  },
  Mass: {
    width: 7,
    text: fc.integer({ min: 1, max: 9999 }).map((n) => (n / 10).toFixed(1)),
    aligns: ["right", "centre"],
  },
};

/** A table of two to five columns that starts with a code or a name. */
export const anyTable = fc
  .tuple(fc.constantFrom("Code", "Component"), fc.shuffledSubarray(Object.keys(COLUMNS), { minLength: 2 }))
  .map(([key, others]) => [...new Set([key, ...others])])
  .chain((header) =>
    fc.record({
      header: fc.constant(header),
      widths: fc.constant(header.map((name) => COLUMNS[name].width)),
      aligns: fc.tuple(...header.map((name) => fc.constantFrom(...COLUMNS[name].aligns))),
      rows: fc.array(fc.tuple(...header.map((name) => COLUMNS[name].text)), { minLength: 8, maxLength: 12 }),
      padding: fc.constantFrom(2, 3, 5),
      gutter: fc.constantFrom(12, 16, 28),
      centred: fc.boolean(),
    }),
  );
