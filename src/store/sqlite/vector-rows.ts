// Reads and writes the vectors of passages, and the texts that they are made from.
import type { DenseSpace, Passage, PassageVectors } from "../../manual/passage.js";
import { DENSE_SPACES } from "../scoring.js";
import { type Blob, bytesOf, jsonOf } from "./blobs.js";
import type { Connection } from "./connection.js";
import { packPostings } from "./postings.js";
import { packDense, signWords, unpackDense } from "./quantise.js";

export type Space = DenseSpace | "colbert" | "terms";

const SPACES: Space[] = [...DENSE_SPACES, "colbert", "terms"];
/** Token signs follow their number of dimensions, a uint32. */
const DIMENSIONS_BYTES = 4;

/** The passages that have text: all of them, or those that lack a vector in a space. */
export function readTexts(connection: Connection, key: number, lacking?: DenseSpace): Pick<Passage, "id" | "text">[] {
  const rows = connection.rows<[number, Blob]>(
    `SELECT passage, CAST(text AS BLOB) FROM passages
     WHERE build = ?1 AND passage NOT IN (SELECT passage FROM vectors WHERE build = ?1 AND space = ?2) ORDER BY passage`,
    key,
    lacking ?? null,
  );
  return rows.map(([id, text]) => ({ id, text: jsonOf(text) }));
}

/** Saving a passage's vectors a second time changes nothing. */
export function writeVectors(connection: Connection, key: number, batch: PassageVectors[]): void {
  for (const space of SPACES) {
    const added = batch.filter((vectors) => {
      const value = packSpace(vectors, space);
      return (
        value && connection.run("INSERT OR IGNORE INTO vectors VALUES (?, ?, ?, ?)", key, space, vectors.id, value)
      );
    });
    if (!added.length || space === "colbert") continue;
    // A block of the space "terms" has no signs. It only lists the passages that have BM42 weights.
    const signs = space === "terms" ? [] : added.map((vectors) => bytesOf(signWords(vectors[space] as Float32Array)));
    const passages = bytesOf(Int32Array.from(added, ({ id }) => id));
    connection.run("INSERT INTO sign_blocks VALUES (NULL, ?, ?, ?, ?)", key, space, passages, Buffer.concat(signs));
    if (space === "terms") appendPostings(connection, key, added as Pick<Passage, "id" | "terms">[]);
  }
}

function appendPostings(connection: Connection, key: number, passages: Pick<Passage, "id" | "terms">[]): void {
  for (const [term, entries] of packPostings(passages)) {
    connection.run(
      `INSERT INTO model_postings VALUES (?, ?, ?)
       ON CONFLICT DO UPDATE SET entries = CAST(entries || excluded.entries AS BLOB)`,
      key,
      term,
      entries,
    );
  }
}

function packSpace(vectors: PassageVectors, space: Space): Uint8Array | undefined {
  if (space === "terms") return vectors.terms && Buffer.from(JSON.stringify(vectors.terms));
  if (space !== "colbert") return vectors[space] && packDense(vectors[space]);
  return vectors.colbert && Buffer.concat([bytesOf(Uint32Array.of(vectors.colbert.dimensions)), vectors.colbert.signs]);
}

/** The packed vectors of these passages in one space. A passage that has none is left out. */
export function readSpace(connection: Connection, key: number, space: Space, passages: number[]): [Blob, number][] {
  return connection.blobs<[number]>(
    "vectors.value",
    "passage",
    "json_each(?) AS wanted CROSS JOIN vectors ON build = ? AND space = ? AND passage = wanted.value",
    JSON.stringify(passages),
    key,
    space,
  );
}

export function unpackTokens(packed: Blob): NonNullable<PassageVectors["colbert"]> {
  const bytes = bytesOf(packed);
  const dimensions = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  return { dimensions, signs: bytes.subarray(DIMENSIONS_BYTES) };
}

/** The vectors of these passages in every space. A passage that is not yet embedded is left out. */
export function readVectors(connection: Connection, key: number, passages: number[]): PassageVectors[] {
  const found = new Map<number, PassageVectors>();
  for (const space of SPACES) {
    for (const [packed, id] of readSpace(connection, key, space, passages)) {
      const vectors = found.get(id) ?? { id };
      if (space === "terms") vectors.terms = jsonOf(packed);
      else if (space === "colbert") vectors.colbert = unpackTokens(packed);
      else vectors[space] = unpackDense(packed);
      found.set(id, vectors);
    }
  }
  return [...found.values()];
}
