// A note is a model's reply after it has been checked. Notes are stored by page, so that any later indexing of the
// same file gets its enrichment back without a request.
import { digestOf, type ReplyCache } from "../../inference/openai/cache.js";
import { type Element, elementText } from "../../manual/element.js";
import type { ElementEnrichment, PageEnrichment } from "../../manual/enrichment.js";
import type { Page } from "../../manual/page.js";

const FINGERPRINT_CHARS = 16;

/** Some of an element's enrichment. Its links are fingerprints, not ids. */
export type ElementNote = Partial<ElementEnrichment> & Pick<ElementEnrichment, "model">;

/** The result of one request. Elements are named by their fingerprints. */
export interface Note {
  page?: PageEnrichment;
  elements: Record<string, ElementNote>;
}

/** A page's notes, by the task that made them. */
export type PageNotes = Record<string, Note>;

/**
 * Identifies each element by a hash of its content. Ids shift when a later extractor finds one more element on a
 * page, and a description must never pass to another table that way.
 */
export function fingerprintElements(pages: Page[]): Map<Element, string> {
  const fingerprints = new Map<Element, string>();
  for (const { page, elements } of pages) {
    const seen = new Map<string, number>();
    for (const element of elements) {
      const content = JSON.stringify([page, element.type, elementText(element) || element.bbox.map(Math.round)]);
      const repeats = seen.get(content) ?? 0;
      seen.set(content, repeats + 1);
      fingerprints.set(element, digestOf(`${content}${repeats}`).slice(0, FINGERPRINT_CHARS));
    }
  }
  return fingerprints;
}

/** The notes on one revision of a manual. */
export class NoteStore {
  constructor(
    private readonly fileDigest: string,
    private readonly cache: ReplyCache,
  ) {}

  /** Costs only one read of the cache when the manual was never enriched. */
  async readAll(): Promise<Map<number, PageNotes>> {
    const notes = new Map<number, PageNotes>();
    for (const page of await this.#pages()) {
      const stored = await this.cache.read(this.#key(page));
      if (stored !== undefined) notes.set(page, JSON.parse(stored));
    }
    return notes;
  }

  /** Lists the pages before their notes are written, so that a run that is killed loses none of them. */
  async reserve(pages: number[]): Promise<void> {
    const all = [...new Set([...(await this.#pages()), ...pages])].sort((a, b) => a - b);
    await this.cache.write(this.#key("pages"), JSON.stringify(all));
  }

  async write(page: number, notes: PageNotes): Promise<void> {
    await this.cache.write(this.#key(page), JSON.stringify(notes));
  }

  async #pages(): Promise<number[]> {
    return JSON.parse((await this.cache.read(this.#key("pages"))) ?? "[]");
  }

  #key(entry: number | "pages"): string {
    return `llm:notes:${this.fileDigest}:${entry}`;
  }
}
