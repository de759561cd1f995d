import type { Indexing } from "../../manual/manual.js";
import type { DenseSpace, IndexModels, Passage, PassageVectors } from "../../manual/passage.js";
import type { Build, BuildContent, Claim, Library, StoredManual } from "../library.js";
import { beginBuild, findBuilds, finishBuild, requireWhole, stateOf, sweep } from "./builds.js";
import { claimManual } from "./claims.js";
import {
  buildId,
  namedVectors,
  type PackedPayload,
  packedPayload,
  pointId,
  recordPoint,
  unpackPayload,
} from "./points.js";
import { QdrantReader } from "./qdrant-reader.js";
import { listUnembedded, writeBuild } from "./stage.js";

/** The library that a team shares: everything but the PDFs lives in Qdrant. */
export class QdrantLibrary extends QdrantReader implements Library {
  readonly publishesEarly = false;
  private readonly claims = new Set<Claim>();

  async claim(id: string): Promise<Claim | undefined> {
    await this.collections.prepareRecords();
    const claim = await claimManual(this.collections.records, id);
    if (!claim) return undefined;
    this.claims.add(claim);
    return { release: async () => (this.claims.delete(claim) ? claim.release() : undefined) };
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
    const models = await this.requireModels();
    await sweep(this.collections, this.pdfs, manual.id);
    const isWhole = (await stateOf(records, manual)) === "whole";
    if (!isWhole) await beginBuild(records, manual);
    if (pdfPath) await this.pdfs.keep(manual, pdfPath);
    if (isWhole) return;
    await writeBuild(this.collections, content, models);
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
    await this.sweepAll(manual.id);
  }

  async remove(id: string): Promise<void> {
    if (!(await this.collections.hasRecords())) return;
    await this.catalogue.remove(id);
    await this.sweepAll(id);
  }

  async useEmbeddingModels(models: IndexModels): Promise<void> {
    await this.collections.preparePassages(models);
    await this.collections.prepareRecords();
  }

  async readCache(manualId: string, key: string): Promise<string | undefined> {
    if (!(await this.collections.hasRecords())) return undefined;
    const [point] = await this.collections.records.get<PackedPayload>([pointId("cache", manualId, key)]);
    return point && unpackPayload<string>(point.payload).value;
  }

  async writeCache(manualId: string, key: string, value: string): Promise<void> {
    await this.collections.prepareRecords();
    const payload = { kind: "cache", manual: manualId, ...packedPayload(value) };
    await this.collections.records.upsert([recordPoint(pointId("cache", manualId, key), payload)]);
  }

  async close(): Promise<void> {
    const claims = [...this.claims];
    this.claims.clear();
    await Promise.all(claims.map((claim) => claim.release()));
  }

  private async requireModels(): Promise<IndexModels> {
    const models = await this.embeddingModels();
    if (!models)
      throw new Error("useEmbeddingModels must come first: Qdrant fixes a collection's vectors when it is created.");
    await this.useEmbeddingModels(models);
    return models;
  }

  /** Also deletes what interrupted runs left of other manuals, unless a process is at work on them. */
  private async sweepAll(claimed: string): Promise<void> {
    await sweep(this.collections, this.pdfs, claimed);
    for (const { payload } of await findBuilds(this.collections.records, { state: "dropped" })) {
      const claim = await this.claim(payload.manual);
      if (claim) await sweep(this.collections, this.pdfs, payload.manual).finally(() => claim.release());
    }
  }
}
