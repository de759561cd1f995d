import type { Build, Library, StoredManual } from "./library.js";
import { batchesOf } from "./records.js";
import { DENSE_SPACES } from "./scoring.js";
import type { SqliteLibrary } from "./sqlite/sqlite-library.js";

const PASSAGES_PER_BATCH = 256;

export type CopyOutcome = "copied" | "unchanged" | "unfinished" | "busy";

/** Copies each finished manual with its vectors. A second run resumes, and skips what is already there. */
export async function* copyLibrary(
  source: SqliteLibrary,
  target: Library,
): AsyncGenerator<[StoredManual, CopyOutcome]> {
  const embeddingModels = await source.embeddingModels();
  if (embeddingModels) await target.useEmbeddingModels(embeddingModels);
  for (const manual of await source.manuals()) {
    if (!isFinished(manual)) {
      yield [manual, "unfinished"];
      continue;
    }
    const lock = await target.lock(manual.id);
    yield [manual, lock ? await copyManual(source, target, manual).finally(() => lock.release()) : "busy"];
  }
}

function isFinished(manual: StoredManual): manual is Build {
  return manual.build !== null && ["ready", "keyword_only"].includes(manual.indexing.state);
}

async function copyManual(source: SqliteLibrary, target: Library, manual: Build): Promise<CopyOutcome> {
  const existing = (await target.manuals()).find(({ id }) => id === manual.id);
  const lacksPdf = (await source.pdfPath(manual)) && !(await target.pdfPath(manual));
  const isUpToDate = existing?.build === manual.build && existing.indexing.state === manual.indexing.state && !lacksPdf;
  if (!isUpToDate) {
    const { content, cache } = await source.exportBuild(manual);
    await target.stage(content);
    for (const [key, value] of cache) await target.writeCache(manual.id, key, value);
  }
  const passages = await passagesToCopy(source, target, manual);
  if (isUpToDate && !passages.length) return "unchanged";
  for (const batch of batchesOf(passages, PASSAGES_PER_BATCH)) {
    await target.saveVectors(manual, await source.vectors(manual, batch));
  }
  await target.publish(manual);
  return "copied";
}

/** The passages that have a vector in the source library and lack it in the target. */
async function passagesToCopy(source: Library, target: Library, manual: Build): Promise<number[]> {
  const embeddingModels = await source.embeddingModels();
  const passages = new Set<number>();
  for (const space of DENSE_SPACES.filter((space) => embeddingModels?.[space])) {
    const missingInSource = new Set((await source.unembedded(manual, space)).map(({ id }) => id));
    for (const { id } of await target.unembedded(manual, space)) if (!missingInSource.has(id)) passages.add(id);
  }
  return [...passages];
}
