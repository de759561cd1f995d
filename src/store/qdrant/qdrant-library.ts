import type { Indexing } from "../../manual/manual.js";
import type { DenseSpace, IndexModels, Passage, PassageVectors } from "../../manual/passage.js";
import type { Build, BuildContent, KeptCache, Library, Lock, StoredManual } from "../library.js";
import { beginBuild, deleteDroppedBuilds, findBuilds, finishBuild, requireWhole, stateOf } from "./builds.js";
import { cachePoint, deleteKeptCache, keepingCache, readCache, readKeptCache, readKeptCaches } from "./caches.js";
import { lockManual } from "./locks.js";
import { buildId, namedVectors, pointId } from "./points.js";
import { QdrantReader } from "./qdrant-reader.js";
import { listUnembedded, writeBuild } from "./stage.js";

/** The library that a team shares: everything but the PDFs lives in Qdrant. */
export class QdrantLibrary extends QdrantReader implements Library {
  readonly publishesEarly = false;
  private readonly locks = new Set<Lock>();

  async lock(id: string): Promise<Lock | undefined> {
    await this.collections.prepareRecords();
    const lock = await lockManual(this.collections.records, id);
    if (!lock) return undefined;
    this.locks.add(lock);
    return { release: async () => (this.locks.delete(lock) ? lock.release() : undefined) };
  }

  async saveManual(manual: StoredManual): Promise<void> {
    await this.collections.prepareRecords();
    await this.catalogue.save(manual);
  }

  async saveProgress(id: string, indexing: Indexing): Promise<void> {
    if (await this.collections.hasRecords()) await this.catalogue.saveProgress(id, indexing);
  }

  async stage(content: BuildContent): Promise<void> {
    const { manual, pdfPath } = content;
    const { records } = this.collections;
    const embeddingModels = await this.requireEmbeddingModels();
    await deleteDroppedBuilds(this.collections, this.pdfs, manual.id);
    const isWhole = (await stateOf(records, manual)) === "whole";
    if (!isWhole) await beginBuild(records, manual);
    if (pdfPath) await this.pdfs.keep(manual, pdfPath);
    if (isWhole) return;
    await writeBuild(this.collections, content, embeddingModels);
    await finishBuild(records, manual);
  }

  async unembedded(manual: Build, space: DenseSpace = "dense"): Promise<Pick<Passage, "id" | "text">[]> {
    const { passages, records } = this.collections;
    const texts = await listUnembedded(passages, buildId(manual), space);
    await requireWhole(records, [manual]);
    return texts.map(({ payload }) => ({ id: payload.passage, text: payload.text }));
  }

  async saveVectors(manual: Build, vectors: PassageVectors[]): Promise<void> {
    const { passages, records } = this.collections;
    await requireWhole(records, [manual]);
    const points = vectors.map((each) => ({ id: pointId(buildId(manual), each.id), vector: namedVectors(each) }));
    await passages.updateVectors(points.filter(({ vector }) => Object.keys(vector).length));
  }

  async publish(manual: Build): Promise<void> {
    await this.collections.prepareRecords();
    await requireWhole(this.collections.records, [manual]);
    await this.catalogue.publish(manual);
    await this.deleteAllDroppedBuilds(manual.id);
  }

  async remove(id: string): Promise<void> {
    if (!(await this.collections.hasRecords())) return;
    await this.catalogue.remove(id);
    await this.deleteAllDroppedBuilds(id);
  }

  async removeKeepingCache(manual: StoredManual): Promise<void> {
    await this.collections.prepareRecords();
    await this.catalogue.remove(manual.id, await keepingCache(this.collections.records, manual));
    await this.deleteAllDroppedBuilds(manual.id);
  }

  async useEmbeddingModels(embeddingModels: IndexModels): Promise<void> {
    await this.collections.preparePassages(embeddingModels);
    await this.collections.prepareRecords();
  }

  async readCache(manualId: string, key: string): Promise<string | undefined> {
    return (await this.collections.hasRecords()) ? readCache(this.collections.records, manualId, key) : undefined;
  }

  async writeCache(manualId: string, key: string, value: string): Promise<void> {
    await this.collections.prepareRecords();
    await this.collections.records.upsert([cachePoint(manualId, key, value)]);
  }

  async keptCaches(): Promise<KeptCache[]> {
    return (await this.collections.hasRecords()) ? readKeptCaches(this.collections.records) : [];
  }

  async readKeptCache(sha256: string, key: string): Promise<string | undefined> {
    return (await this.collections.hasRecords()) ? readKeptCache(this.collections.records, sha256, key) : undefined;
  }

  async deleteKeptCache(sha256: string): Promise<void> {
    await this.collections.prepareRecords();
    await deleteKeptCache(this.collections.records, sha256);
  }

  async close(): Promise<void> {
    const locks = [...this.locks];
    this.locks.clear();
    await Promise.all(locks.map((lock) => lock.release()));
  }

  private async requireEmbeddingModels(): Promise<IndexModels> {
    const embeddingModels = await this.embeddingModels();
    if (!embeddingModels)
      throw new Error("useEmbeddingModels must come first: Qdrant fixes a collection's vectors when it is created.");
    await this.useEmbeddingModels(embeddingModels);
    return embeddingModels;
  }

  /** Also deletes what interrupted runs left of other manuals, unless a process is at work on them. */
  private async deleteAllDroppedBuilds(lockedId: string): Promise<void> {
    await deleteDroppedBuilds(this.collections, this.pdfs, lockedId);
    for (const { payload } of await findBuilds(this.collections.records, { state: "dropped" })) {
      const lock = await this.lock(payload.manual);
      if (lock) await deleteDroppedBuilds(this.collections, this.pdfs, payload.manual).finally(() => lock.release());
    }
  }
}
