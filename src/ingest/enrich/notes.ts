// What a model said of each page, checked and kept, so that any later indexing of the same file has it for nothing.

import { digestOf, type ReplyCache } from "../../inference/openai/cache.js";
import { type Element, elementText } from "../../manual/element.js";
import type { ElementEnrichment, PageEnrichment } from "../../manual/enrichment.js";
import type { Page } from "../../manual/page.js";

const MARK_CHARS = 16;

/** Some of an element's enrichment. Its links are marks, not ids. */
export type ElementNote = Partial<ElementEnrichment> & Pick<ElementEnrichment, "model">;

/** The result of one request. Elements are named by their marks. */
export interface Note {
  page?: PageEnrichment;
  elements: Record<string, ElementNote>;
}

/** A page's notes, by the task that made them. */
export type PageNotes = Record<string, Note>;

/**
 * A name for each element that comes from its content. Ids shift when a later extractor finds one more element on a
 * page, and a description must never pass to another table that way.
 */
export function markElements(pages: Page[]): Map<Element, string> {
  const marks = new Map<Element, string>();
  for (const { page, elements } of pages) {
    const seen = new Map<string, number>();
    for (const element of elements) {
      const content = JSON.stringify([page, element.type, elementText(element) || element.bbox.map(Math.round)]);
      const repeats = seen.get(content) ?? 0;
      seen.set(content, repeats + 1);
      marks.set(element, digestOf(`${content}${repeats}`).slice(0, MARK_CHARS));
    }
  }
  return marks;
}

/** The notes on one revision of a manual. */
export class Notebook {
  constructor(
    private readonly fileDigest: string,
    private readonly cache: ReplyCache,
  ) {}

  /** One read for a manual that was never enriched. */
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
