// Drops the vectors of an embedding model that is replaced. The local models and OpenAI's change independently.
import { isDeepStrictEqual } from "node:util";
import type { IndexModels } from "../../manual/passage.js";
import type { StoredManual } from "../library.js";
import { Catalogue, writeManualRecord, writeSetting } from "./catalogue.js";
import type { Connection } from "./connection.js";
import type { Space } from "./vector-rows.js";

/** The spaces of a family are made in one pass, so they are dropped together. */
const FAMILIES: { embeddingModels: (keyof IndexModels)[]; spaces: Space[] }[] = [
  { embeddingModels: ["sparse", "dense", "colbert"], spaces: ["terms", "dense", "colbert"] },
  { embeddingModels: ["small-embedding", "large-embedding"], spaces: ["small-embedding", "large-embedding"] },
];

export function changedSpaces(before: IndexModels, after: IndexModels): Space[] {
  const isChanged = (name: keyof IndexModels): boolean => !isDeepStrictEqual(before[name], after[name]);
  return FAMILIES.filter(({ embeddingModels }) => embeddingModels.some(isChanged)).flatMap(({ spaces }) => spaces);
}

export function recordEmbeddingModels(connection: Connection, embeddingModels: IndexModels): void {
  const catalogue = new Catalogue(connection);
  writeSetting(connection, "models", embeddingModels);
  const stale = catalogue.embeddingModels ? changedSpaces(catalogue.embeddingModels, embeddingModels) : [];
  if (!stale.length) return;
  for (const space of stale) {
    connection.run("DELETE FROM vectors WHERE space = ?", space);
    connection.run("DELETE FROM sign_blocks WHERE space = ?", space);
  }
  if (stale.includes("terms")) connection.run("DELETE FROM model_postings");
  if (stale.includes("dense"))
    for (const manual of catalogue.manuals) writeManualRecord(connection, awaitingVectors(manual));
  writeSetting(connection, "vector_epoch", catalogue.vectorEpoch + 1);
}

/** A manual whose vectors were dropped is no longer ready, and replies must say so. */
function awaitingVectors(manual: StoredManual): StoredManual {
  if (!manual.build || manual.indexing.state !== "ready") return manual;
  return { ...manual, indexing: { ...manual.indexing, state: "embedding", done: 0, total: 0 } };
}
