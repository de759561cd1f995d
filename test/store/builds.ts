// Small invented builds for the stores' tests.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bareElement } from "../../src/manual/element-base.js";
import { tempFolder } from "../support/files.js";

export const DIMENSIONS = 64;
const model = { name: "test-model", dimensions: DIMENSIONS };
export const MODELS = { sparse: "bm25", dense: model, colbert: model };
const sha256 = (data) => createHash("sha256").update(data).digest("hex");

export const LOADER = [
  ["boom hose routing", { text: "boom oil capacity", type: "table", models: ["410"], sections: ["2 Boom", "2.1 Oil"] }],
  [{ text: "axle oil capacity", type: "table", models: ["520"], sections: ["3 Axle"] }, "axle nut torque torque"],
  [{ text: "cab filter", sections: ["4 Cab"] }],
];
export const PUMP = [["pump seal kit"], ["pump oil level", "impeller torque"]];

/** Pages of four passages each, every one of them different. */
export const manyPages = (count, word) =>
  Array.from({ length: count }, (_, page) => [1, 2, 3, 4].map((item) => `${word} page${page} item${item}`));

export function pdfOf(text) {
  const path = join(tempFolder(), "manual.pdf");
  writeFileSync(path, text);
  return { path, sha256: sha256(text) };
}

/** A unit vector that depends on the text alone. */
export function vectorOf(text, dimensions = DIMENSIONS) {
  const bytes = createHash("shake256", { outputLength: dimensions }).update(text).digest();
  const vector = Float32Array.from(bytes, (byte) => byte - 127.5);
  const length = Math.hypot(...vector);
  return vector.map((value) => value / length);
}

const wordsOf = (text) => text.split(" ").filter(Boolean);

function tokensOf(text) {
  const signs = new Uint8Array((wordsOf(text).length * DIMENSIONS) / 8);
  wordsOf(text)
    .flatMap((word) => [...vectorOf(word)])
    .forEach((value, at) => {
      if (value > 0) signs[at >> 3] |= 1 << (at & 7);
    });
  return { dimensions: DIMENSIONS, signs };
}

export const vectorsOf = ({ id, text }) => ({ id, dense: vectorOf(text), colbert: tokensOf(text) });

function termsOf(text) {
  const counts = new Map();
  for (const word of wordsOf(text)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return Object.fromEntries([...counts].map(([word, count]) => [word, count / (count + 1)]));
}

function pageOf(texts, number) {
  const block = (text, at) => ({
    ...bareElement(`text_block-${number}-${at + 1}`, [72, 72 + 20 * at, 540, 90 + 20 * at]),
    type: "text_block",
    role: "body",
    text,
  });
  return {
    page: number,
    page_label: number === 1 ? null : `1-${number - 1}`,
    width: 612,
    height: 792,
    kind: "content",
    source: "text",
    section: null,
    subsection: null,
    visual_description: "",
    elements: texts.map(block),
  };
}

/** `pages` has the passages of each page: a text, or a text with facets. Each page also gets its whole-page passage. */
export function buildOf(id, pages, { codes = {}, pdf = undefined } = {}) {
  const pieces = pages.map((page) => page.map((piece) => (typeof piece === "string" ? { text: piece } : piece)));
  const texts = pieces.map((page) => page.map(({ text }) => text));
  const passages = pieces
    .flatMap((page, at) => [
      { page: at + 1, type: "page", text: "", terms: termsOf(texts[at].join(" ")) },
      ...page.map((piece) => ({ page: at + 1, type: "text_block", terms: termsOf(piece.text), ...piece })),
    ])
    .map((passage, at) => ({ id: at, models: [], sections: [], ...passage }));
  const pagesWithTerm = new Map();
  for (const term of passages.flatMap(({ type, terms }) => (type === "page" ? Object.keys(terms) : []))) {
    pagesWithTerm.set(term, (pagesWithTerm.get(term) ?? 0) + 1);
  }
  const digest = sha256(JSON.stringify(pages));
  return {
    manual: {
      id,
      build: digest.slice(0, 16),
      title: `Manual ${id}`,
      language: "en",
      models: [],
      file_name: `${id}.pdf`,
      sha256: pdf?.sha256 ?? digest,
      page_count: pages.length,
      indexing: { state: "ready", done: 0, total: 0, failed_pages: [] },
      origin: { path: `/manuals/${id}.pdf`, extractorVersion: 1, options: {} },
    },
    outline: [{ number: "1", title: "Service", path: ["1 Service"], first_page: 1, last_page: pages.length }],
    pages: texts.map((page, at) => pageOf(page, at + 1)),
    passages,
    lexicon: { pagesWithTerm: Object.fromEntries(pagesWithTerm), abbreviations: { pto: "power take-off" } },
    codes: new Map(Object.entries(codes)),
    pdfPath: pdf?.path,
  };
}

export async function embed(library, manual, vectors = vectorsOf) {
  await library.saveVectors(manual, (await library.unembedded(manual)).map(vectors));
}

/** Stages, embeds and publishes, and returns the manual. */
export async function add(library, content, vectors = vectorsOf) {
  await library.stage(content);
  await embed(library, content.manual, vectors);
  await library.publish(content.manual);
  return content.manual;
}
