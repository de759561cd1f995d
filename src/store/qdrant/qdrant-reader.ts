import { join } from "node:path";
import { LRUCache } from "lru-cache";
import type { Page, Section } from "../../manual/page.js";
import type { IndexModels, Lexicon } from "../../manual/passage.js";
import { ManualChangedError } from "../errors.js";
import type { Build, DenseQuery, LibraryReader, Match, PassageRef, Scope, StoredManual } from "../library.js";
import { PdfFolder } from "../pdf-folder.js";
import { INDEX_CACHE_CHARS, PAGE_CACHE_CHARS } from "../records.js";
import { inverseFrequency } from "../scoring.js";
import { requireWhole } from "./builds.js";
import { Catalogue } from "./catalogue.js";
import { where } from "./collection.js";
import { Collections } from "./collections.js";
import { Matcher } from "./matcher.js";
import { buildId, type PackedPayload, pointId, unpackPayload } from "./points.js";
import { readSettings } from "./settings.js";
import type { CodesPayload } from "./stage.js";

/** The constructor sends no request, so a server starts, and later recovers, whatever state Qdrant is in. */
export class QdrantReader implements LibraryReader {
  protected readonly collections: Collections;
  protected readonly catalogue: Catalogue;
  protected readonly pdfs: PdfFolder;
  private readonly matcher: Matcher;
  // A build's name derives from its content, so its records never change.
  private readonly pageCache = new LRUCache<string, object>({ maxSize: PAGE_CACHE_CHARS });
  private readonly indexCache = new LRUCache<string, object>({ maxSize: INDEX_CACHE_CHARS });

  /** `folder` holds nothing but the PDFs, and need not exist. */
  constructor(env: NodeJS.ProcessEnv, folder: string) {
    this.collections = new Collections(readSettings(env));
    this.catalogue = new Catalogue(this.collections.records);
    this.matcher = new Matcher(this.collections.passages);
    // Each collection has its own PDF folder, or removing a manual from one library would delete the PDF of another.
    this.pdfs = new PdfFolder(join(folder, "pdfs", this.collections.passages.name));
  }

  async manuals(): Promise<StoredManual[]> {
    return (await this.collections.hasRecords()) ? this.catalogue.manuals() : [];
  }

  outline(manual: Build): Promise<Section[]> {
    return this.record(manual, "outline");
  }

  pageLabels(manual: Build): Promise<(string | null)[]> {
    return this.record(manual, "labels");
  }

  async pages(manual: Build, numbers: number[]): Promise<Page[]> {
    const pages = await this.cachedRecords<Page>(
      this.pageCache,
      manual,
      numbers.map((number) => `page ${number}`),
    );
    if (pages.length < numbers.length) await requireWhole(this.collections.records, [manual]);
    return pages;
  }

  lexicon(manual: Build): Promise<Lexicon> {
    return this.record(manual, "lexicon");
  }

  async pdfPath(manual: Build): Promise<string | undefined> {
    return this.pdfs.find(manual);
  }

  embeddingModels(): Promise<IndexModels | undefined> {
    return this.collections.embeddingModels();
  }

  async matchTerms(
    terms: Record<string, number>,
    level: "page" | "passage",
    scope: Scope,
    limit: number,
  ): Promise<Match[]> {
    const lexicons = await Promise.all(scope.manuals.map((manual) => this.lexicon(manual)));
    const pagesWith = (term: string): number =>
      lexicons.reduce(
        (sum, { pagesWithTerm }) => sum + (Object.hasOwn(pagesWithTerm, term) ? (pagesWithTerm[term] ?? 0) : 0),
        0,
      );
    const weights = Object.entries(terms).map(([term, weight]) => [
      term,
      weight * inverseFrequency(pagesWith(term), scope.manuals),
    ]);
    return this.searchBuilds(scope.manuals, () => this.matcher.terms(Object.fromEntries(weights), level, scope, limit));
  }

  matchVector(query: DenseQuery, scope: Scope, limit: number): Promise<Match[]> {
    return this.searchBuilds(scope.manuals, () => this.matcher.vector(query, scope, limit));
  }

  matchTokens(query: Float32Array[], passages: PassageRef[], scope: Scope): Promise<Match[]> {
    return this.matcher.tokens(query, passages, scope);
  }

  async pagesWithCode(code: string, manuals: Build[]): Promise<{ manual: string; pages: number[] }[]> {
    const filter = where({ build: manuals.map(buildId), codes: code });
    const points = await this.searchBuilds(manuals, () =>
      this.collections.records.list<CodesPayload>(filter, ["manual", "page", "codes", "code_ranks"]),
    );
    const rankOf = ({ codes, code_ranks }: CodesPayload): number => code_ranks[codes.indexOf(code)] ?? 0;
    const found = points.map(({ payload }) => payload).sort((a, b) => rankOf(a) - rankOf(b));
    return manuals
      .map(({ id }) => ({ manual: id, pages: found.filter(({ manual }) => manual === id).map(({ page }) => page) }))
      .filter(({ pages }) => pages.length);
  }

  /** "Not found" must mean that the manuals lack it, and not that they were replaced a moment ago. */
  private async searchBuilds<T>(manuals: Build[], search: () => Promise<T[]>): Promise<T[]> {
    const results = manuals.length ? await search() : [];
    if (!results.length) await requireWhole(this.collections.records, manuals);
    return results;
  }

  private async record<T>(manual: Build, name: string): Promise<T> {
    const [record] = await this.cachedRecords<T>(this.indexCache, manual, [name]);
    if (!record) throw new ManualChangedError(manual.id);
    return record;
  }

  private async cachedRecords<T>(cache: LRUCache<string, object>, manual: Build, names: string[]): Promise<T[]> {
    const build = buildId(manual);
    const ids = names.map((name) => pointId(build, name));
    const records = new Map(ids.map((id) => [id, cache.get(id)]));
    const missing = [...records.keys()].filter((id) => !records.get(id));
    for (const { id, payload } of await this.collections.records.get<PackedPayload>(missing)) {
      const { value, size } = unpackPayload<object>(payload);
      records.set(id, value);
      cache.set(id, value, { size });
    }
    return ids.map((id) => records.get(id)).filter(Boolean) as T[];
  }
}
