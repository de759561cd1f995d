// Which vectors come from which models. The local model and OpenAI's come and go independently.
import { isDeepStrictEqual } from "node:util";
import type { IndexModels } from "../../manual/passage.js";
import type { StoredManual } from "../library.js";
import { Catalogue, writeManual, writeSetting } from "./catalogue.js";
import type { Connection } from "./connection.js";
import type { Space } from "./vector-rows.js";

/** The spaces of a family are made in one pass, so they are dropped together. */
const FAMILIES: { models: (keyof IndexModels)[]; spaces: Space[] }[] = [
  { models: ["sparse", "dense", "colbert"], spaces: ["terms", "dense", "colbert"] },
  { models: ["small-embedding", "large-embedding"], spaces: ["small-embedding", "large-embedding"] },
];

export function changedSpaces(before: IndexModels, after: IndexModels): Space[] {
  const isChanged = (name: keyof IndexModels): boolean => !isDeepStrictEqual(before[name], after[name]);
  return FAMILIES.filter(({ models }) => models.some(isChanged)).flatMap(({ spaces }) => spaces);
}

export function recordModels(connection: Connection, models: IndexModels): void {
  const catalogue = new Catalogue(connection);
  writeSetting(connection, "models", models);
  const stale = catalogue.models ? changedSpaces(catalogue.models, models) : [];
  if (!stale.length) return;
  for (const space of stale) {
    connection.run("DELETE FROM vectors WHERE space = ?", space);
    connection.run("DELETE FROM sign_blocks WHERE space = ?", space);
  }
  if (stale.includes("terms")) connection.run("DELETE FROM model_postings");
  if (stale.includes("dense")) for (const manual of catalogue.manuals) writeManual(connection, awaitingVectors(manual));
  writeSetting(connection, "vector_epoch", catalogue.vectorEpoch + 1);
}

/** A manual whose vectors were dropped is no longer ready, and replies must say so. */
function awaitingVectors(manual: StoredManual): StoredManual {
  if (!manual.build || manual.indexing.state !== "ready") return manual;
  return { ...manual, indexing: { ...manual.indexing, state: "embedding", done: 0, total: 0 } };
}
