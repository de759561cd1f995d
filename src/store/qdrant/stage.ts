// Writes a build's points, and copies the vectors of unchanged passages from earlier builds.
import type { Schemas } from "@qdrant/js-client-rest";
import type { DenseSpace, IndexModels } from "../../manual/passage.js";
import type { BuildContent } from "../library.js";
import { batchesOf } from "../records.js";
import { DENSE_SPACES } from "../scoring.js";
import { findBuilds } from "./builds.js";
import { type Collection, type Filter, type Found, type Point, wellFormed, where } from "./collection.js";
import type { Collections } from "./collections.js";
import { buildId, type PassagePayload, packedPayload, passagePoint, pointId, recordPoint } from "./points.js";

/** A passage's token vectors come to some 100 KB of JSON. */
const VECTORS_PER_READ = 32;

export interface CodesPayload {
  manual: string;
  page: number;
  codes: string[];
  /** For each of `codes`, this page's rank among the pages that have it. */
  code_ranks: number[];
}

type PassageText = Found<Pick<PassagePayload, "passage" | "text">>;

export async function writeBuild(
  collections: Collections,
  content: BuildContent,
  embeddingModels: IndexModels,
): Promise<void> {
  const { manual, vectorsFrom = manual.id } = content;
  const build = buildId(manual);
  await collections.records.upsert(recordPoints(content, build));
  await collections.passages.upsert(passagePoints(content, build));
  for (const source of await findBuilds(collections.records, { manual: [manual.id, vectorsFrom], state: "whole" })) {
    await reuseVectors(collections.passages, source.id, build, embeddingModels);
  }
}

function* recordPoints({ manual, pages, outline, lexicon, codes }: BuildContent, build: string): Generator<Point> {
  const point = (name: string, record: unknown, fields = {}): Point =>
    recordPoint(pointId(build, name), {
      kind: "record",
      manual: manual.id,
      build,
      ...packedPayload(record),
      ...fields,
    });
  const codesOf = new Map(pages.map(({ page }) => [page, { page, codes: [] as string[], code_ranks: [] as number[] }]));
  for (const [code, numbers] of codes) {
    numbers.forEach((number, rank) => {
      codesOf.get(number)?.codes.push(wellFormed(code));
      codesOf.get(number)?.code_ranks.push(rank);
    });
  }
  for (const page of pages) yield point(`page ${page.page}`, page, codesOf.get(page.page));
  yield point("outline", outline);
  yield point(
    "labels",
    pages.map((page) => page.page_label),
  );
  yield point("lexicon", lexicon);
}

function* passagePoints({ manual, passages }: BuildContent, build: string): Generator<Point> {
  for (const passage of passages) yield passagePoint(manual.id, build, passage);
}

/** The passages of a build that have text and pass the filter, in order. */
async function listTexts(passages: Collection, build: string, wanted: Filter): Promise<PassageText[]> {
  const filter = { must: [where({ build }), wanted] };
  const found = await passages.list<PassageText["payload"]>(filter, ["passage", "text"]);
  return found.filter(({ payload }) => payload.text).sort((a, b) => a.payload.passage - b.payload.passage);
}

export function listUnembedded(passages: Collection, build: string, space: DenseSpace): Promise<PassageText[]> {
  return listTexts(passages, build, { must_not: [{ has_vector: space }] });
}

async function reuseVectors(
  passages: Collection,
  source: string,
  build: string,
  embeddingModels: IndexModels,
): Promise<void> {
  const embedded = await listTexts(passages, source, { must: [{ has_vector: "dense" }] });
  const sourceOfText = new Map(embedded.map(({ id, payload }) => [payload.text, id]));
  const pairs = (await listUnembedded(passages, build, "dense")).flatMap(({ id, payload }) => {
    const from = sourceOfText.get(payload.text);
    return from ? [{ id, from }] : [];
  });
  const names = [
    ...DENSE_SPACES.filter((space) => embeddingModels[space]),
    "colbert",
    ...(embeddingModels.sparse === "bm42" ? ["sparse"] : []),
  ];
  for (const batch of batchesOf(pairs, VECTORS_PER_READ)) {
    const found = await passages.get([...new Set(batch.map(({ from }) => from))], names);
    const vectorOf = new Map(found.map(({ id, vector }) => [id, vector as Schemas["VectorStruct"]]));
    await passages.updateVectors(
      batch.flatMap(({ id, from }) => (vectorOf.has(from) ? [{ id, vector: vectorOf.get(from) ?? {} }] : [])),
    );
  }
}
