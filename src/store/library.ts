// The interface that both stores implement: the embedded SQLite library, and Qdrant.
import type { ElementType } from "../manual/element-base.js";
import type { Indexing, Manual } from "../manual/manual.js";
import type { Page, Section } from "../manual/page.js";
import type { DenseSpace, IndexModels, Lexicon, Passage, PassageVectors } from "../manual/passage.js";

/** How a manual came to be indexed. An agent sees none of it but the name of the file's folder. */
export interface Origin {
  path: string;
  extractorVersion: number;
  /** The choices that shaped the result, such as the OCR mode. Opaque JSON to the store. */
  options: Record<string, unknown>;
}

/**
 * A manual's record. A build is one indexing of its file: it is staged out of sight of readers, and publishing it
 * replaces the manual's previous build in one step.
 */
export interface StoredManual extends Manual {
  /** Null while no build is published: the manual is listed, with its progress, but has no pages yet. */
  build: string | null;
  origin: Origin;
}

export type Build = StoredManual & { build: string };

export const isBuilt = (manual: StoredManual): manual is Build => manual.build !== null;

export interface BuildContent {
  /** The caller derives the `build` name from the content, so staging the same content again resumes the build. */
  manual: Build;
  outline: Section[];
  pages: Page[];
  passages: Passage[];
  lexicon: Lexicon;
  /** For each code, in its normal form, the pages that have it, likeliest definition first. */
  codes: Map<string, number[]>;
  /** The file to keep a copy of. */
  pdfPath?: string;
  /** The id of another manual whose vectors are reused too, as when a file was renamed or duplicated. */
  vectorsFrom?: string;
}

export interface Scope {
  manuals: Build[];
  /** Keeps the passages for one of these machine models, and those that apply to any model. */
  models?: string[];
  /** Keeps the passages that have one of these in their section path. */
  sections?: string[];
  type?: ElementType;
}

export interface PassageRef {
  manual: string;
  passage: number;
  page: number;
}

export interface Match extends PassageRef {
  score: number;
}

export type DenseQuery = Partial<Record<DenseSpace, Float32Array>>;

/** A method that is given a build throws ManualChangedError when that build has gone and it cannot answer for it. */
export interface LibraryReader {
  /** The list includes what other processes have written, and is cheap enough to read for every request. */
  manuals(): Promise<StoredManual[]>;
  outline(manual: Build): Promise<Section[]>;
  /** The printed label of each page, in order. */
  pageLabels(manual: Build): Promise<(string | null)[]>;
  /** Those of the pages that exist, in the order asked for. The records may be shared: do not change them. */
  pages(manual: Build, numbers: number[]): Promise<Page[]>;
  lexicon(manual: Build): Promise<Lexicon>;
  /** The library's copy of the PDF, or undefined when this machine does not have it. */
  pdfPath(manual: Build): Promise<string | undefined>;
  /** The embedding models that the vectors come from. Undefined until something is indexed. */
  embeddingModels(): Promise<IndexModels | undefined>;

  /**
   * The best of the whole-page passages, or of the others, by the sum of query weight × stored weight × IDF.
   * IDF is ln(1 + (N − n + 0.5) / (n + 0.5)), over the pages of the manuals in scope, as their lexicons count them.
   */
  matchTerms(terms: Record<string, number>, level: "page" | "passage", scope: Scope, limit: number): Promise<Match[]>;
  /** The best passages by cosine. With both OpenAI vectors, the small one prefetches and the large one rescores. */
  matchVector(query: DenseQuery, scope: Scope, limit: number): Promise<Match[]>;
  /** MaxSim: for each passage, the sum over the query's vectors of their best dot product with a stored token. */
  matchTokens(query: Float32Array[], passages: PassageRef[], scope: Scope): Promise<Match[]>;
  /** The pages of each manual that have this code, in the order that they were stored. */
  pagesWithCode(code: string, manuals: Build[]): Promise<{ manual: string; pages: number[] }[]>;
}

/** What is kept of a manual whose file has gone: its cache, found by the file's hash. */
export interface KeptCache extends Pick<StoredManual, "sha256" | "origin"> {
  /** When the manual was removed, in milliseconds since the epoch. */
  since: number;
}

export interface Lock {
  release(): Promise<void>;
}

interface LibraryWriter {
  /** Whether a manual may be published before its vectors are in. */
  readonly publishesEarly: boolean;
  /** Locks a manual against all other processes; undefined while another holds it. A lock ends when its holder dies. */
  lock(id: string): Promise<Lock | undefined>;
  /** Lists a manual that has no build yet, or updates the record (name, origin, progress) of one that has. */
  saveManual(manual: StoredManual): Promise<void>;
  saveProgress(id: string, indexing: Indexing): Promise<void>;
  /** Stores a build without showing it. A passage whose text an earlier build has embedded keeps those vectors. */
  stage(content: BuildContent): Promise<void>;
  /** The passages of a build that have text and still lack a vector in this space, "dense" by default. */
  unembedded(manual: Build, space?: DenseSpace): Promise<Pick<Passage, "id" | "text">[]>;
  /**
   * Adds to the vectors that each passage has. A passage's local vectors (dense, token and term) must come together.
   */
  saveVectors(manual: Build, vectors: PassageVectors[]): Promise<void>;
  /** Shows the build in place of the manual's other builds, and deletes those. */
  publish(manual: Build): Promise<void>;
  remove(id: string): Promise<void>;
  /** Removes the manual, but adds its cache to the one that is kept for its file's hash. */
  removeKeepingCache(manual: StoredManual): Promise<void>;
  /**
   * Records the embedding models; call it before staging. Vectors of two embedding models are never mixed: the embedded
   * library drops the old ones, to be made again, and Qdrant, which a team shares, refuses the change.
   */
  useEmbeddingModels(embeddingModels: IndexModels): Promise<void>;
  /** The cache holds costly results, such as OCR and a language model's replies, until their manual is removed. */
  readCache(manualId: string, key: string): Promise<string | undefined>;
  writeCache(manualId: string, key: string, value: string): Promise<void>;
  keptCaches(): Promise<KeptCache[]>;
  readKeptCache(sha256: string, key: string): Promise<string | undefined>;
  deleteKeptCache(sha256: string): Promise<void>;
}

export interface Library extends LibraryReader, LibraryWriter {
  close(): Promise<void>;
}
