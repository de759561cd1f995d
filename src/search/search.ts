import type { ElementType } from "../manual/element-base.js";
import type { Build, LibraryReader } from "../store/library.js";

export interface SearchRequest {
  query: string;
  manuals: Build[];
  model?: string;
  section?: string;
  type?: ElementType;
  limit: number;
  mode?: "hybrid" | "keyword" | "semantic";
}

export interface Evidence {
  element_id: string;
  text: string;
}

export interface Hit {
  manual: string;
  page: number;
  page_label: string | null;
  section: string | null;
  evidence: Evidence[];
  warnings: { element_id: string; page: number; severity: string; text: string }[];
}

export interface SearchResult {
  hits: Hit[];
  /** What the agent should know of this search: missing vectors, terms that the manual lacks, a weak match. */
  notes: string[];
}

export async function search(_library: LibraryReader, _request: SearchRequest): Promise<SearchResult> {
  throw new Error("Not built yet.");
}
