// What search matches. search/ makes these records and store/ keeps them; neither looks into the other.
import type { ElementType } from "./element-base.js";

/** A page as a whole, or a piece of it: some sentences, steps or table rows. A passage ranks its page. */
export interface Passage {
  /** Its place among the manual's passages, from 0, in page order. */
  id: number;
  page: number;
  /** "page" for the one passage that stands for the whole page. */
  type: ElementType | "page";
  /** What the embedding model reads. Empty for a passage that is matched by its terms alone. */
  text: string;
  /** Term to weight. The weight is the document's side of BM25 or BM42; the store multiplies it by the term's IDF. */
  terms: Record<string, number>;
  /** Empty when it applies to any model. */
  models: string[];
  /** The path of its section. */
  sections: string[];
}

/** What search must know of a manual's language in order to read a query. Stores keep it as opaque JSON. */
export interface Lexicon {
  /** For each term, the number of pages that have it. */
  pagesWithTerm: Record<string, number>;
  /** Those that the manual itself spells out: "DEF" to "diesel exhaust fluid". */
  abbreviations: Record<string, string>;
  /** Its longer words in lower case, by which typing errors are corrected. */
  spellings?: string[];
  /** For each page, the id of its first passage. The rest follow in the page's order. */
  firstPassages?: Record<number, number>;
}

export type DenseSpace = "dense" | "small-embedding" | "large-embedding";

/** One vector for each token, of unit length, reduced to its signs: `dimensions / 8` bytes a token, lowest bit first. */
export interface TokenVectors {
  dimensions: number;
  signs: Uint8Array;
}

/** What the embedding models made of one passage. Dense vectors are of unit length. */
export interface PassageVectors extends Partial<Record<DenseSpace, Float32Array>> {
  id: number;
  colbert?: TokenVectors;
  /** BM42's term weights. They replace those that the passage was stored with. */
  terms?: Record<string, number>;
}

export interface VectorModel {
  /** A hub id, a folder or an API's model name. */
  name: string;
  dimensions: number;
}

/** The embedding models that a library's vectors come from. */
export interface IndexModels {
  sparse: "bm25" | "bm42";
  dense: VectorModel;
  colbert: VectorModel;
  "small-embedding"?: VectorModel;
  "large-embedding"?: VectorModel;
}
