// The points of both collections: their ids, payloads and vectors.
import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import type { Schemas } from "@qdrant/js-client-rest";
import type { Passage, PassageVectors } from "../../manual/passage.js";
import type { Build } from "../library.js";
import { packRecord, unpackRecord } from "../records.js";
import { DENSE_SPACES } from "../scoring.js";
import { type Point, wellFormed } from "./collection.js";
import { encodeTokens } from "./token-bytes.js";

export type SparseVector = Schemas["SparseVector"];

export interface PassagePayload extends Pick<Passage, "page" | "type" | "models" | "sections" | "text"> {
  manual: string;
  build: string;
  passage: number;
}

export interface PackedPayload {
  /** Gzipped JSON, in base64. */
  packed: string;
}

/** A UUID that depends on the names alone, so that writing a point again replaces it. */
export function pointId(...names: (string | number)[]): string {
  const hex = createHash("sha256").update(JSON.stringify(names)).digest("hex");
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5");
}

/** The id of the point that stands for a build. The build's other points carry it in their payload. */
export function buildId({ id, build }: Build): string {
  return pointId("build", id, build);
}

export function recordPoint(id: string, payload: Record<string, unknown>): Point {
  return { id, vector: {}, payload };
}

export function packedPayload(record: unknown): PackedPayload {
  return { packed: packRecord(record).toString("base64") };
}

export function unpackPayload<T>({ packed }: PackedPayload): { value: T; size: number } {
  return unpackRecord(Buffer.from(packed, "base64"));
}

export function passagePoint(manual: string, build: string, { id, terms, ...fields }: Passage): Point {
  const { page, type, models, sections, text } = fields;
  const payload = {
    manual,
    build,
    passage: id,
    page,
    type,
    models: models.map(wellFormed),
    sections: sections.map(wellFormed),
    text: wellFormed(text),
  };
  return { id: pointId(build, id), vector: { sparse: sparseVector(terms) }, payload };
}

/** CRC-32 has no collisions between terms that differ in a few neighbouring characters, such as similar fault codes. */
function termIndex(term: string): number {
  return crc32(term);
}

export function sparseVector(terms: Record<string, number>): SparseVector {
  const weights = new Map<number, number>();
  for (const [term, weight] of Object.entries(terms)) {
    const index = termIndex(term);
    weights.set(index, (weights.get(index) ?? 0) + weight);
  }
  return { indices: [...weights.keys()], values: [...weights.values()] };
}

export function namedVectors(vectors: PassageVectors): Record<string, Schemas["Vector"]> {
  const named: Record<string, Schemas["Vector"]> = {};
  for (const space of DENSE_SPACES) if (vectors[space]) named[space] = denseVector(vectors[space]);
  if (vectors.colbert?.signs.length) named.colbert = encodeTokens(vectors.colbert);
  if (vectors.terms) named.sparse = sparseVector(vectors.terms);
  return named;
}

/** Five decimals are more than Qdrant's float16 keeps, in less than half the JSON. */
export function denseVector(vector: Float32Array): number[] {
  return Array.from(vector, (value) => Math.round(value * 1e5) / 1e5);
}
