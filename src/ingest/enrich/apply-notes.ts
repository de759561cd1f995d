import type { Element } from "../../manual/element.js";
import type { ElementEnrichment } from "../../manual/enrichment.js";
import type { Page } from "../../manual/page.js";
import { isFaithfulProse } from "./check-prose.js";
import type { ElementNote, PageNotes } from "./notes.js";

/** Fills the `enrichment` of pages and elements, in place. No other field is touched. */
export function applyNotes(pages: Page[], notes: Map<number, PageNotes>, marks: Map<Element, string>): void {
  const byMark = new Map([...marks].map(([element, mark]) => [mark, element]));
  for (const page of pages) {
    // A table's own description is applied last, because it was written with the HTML at hand.
    const { page: ofPage, ...ofTables } = notes.get(page.page) ?? {};
    if (ofPage?.page) page.enrichment = ofPage.page;
    for (const note of [ofPage, ...Object.values(ofTables)]) {
      for (const [mark, elementNote] of Object.entries(note?.elements ?? {})) {
        const element = byMark.get(mark);
        if (element) applyNote(element, elementNote, byMark);
      }
    }
  }
}

function applyNote(element: Element, note: ElementNote, byMark: Map<string, Element>): void {
  // A later extractor may give the same cells other groups or headings.
  if (note.prose && !(element.type === "table" && isFaithfulProse(note.prose, element))) return;
  const { related = [], continued_from = "", continues_in = "", unverified = [], ...words } = note;
  const enrichment = enrichmentOf(element, note.model);
  Object.assign(enrichment, words, { unverified: [...new Set([...enrichment.unverified, ...unverified])] });
  for (const mark of related) relate(element, byMark.get(mark), note.model);
  chain(byMark.get(continued_from), element, note.model);
  chain(element, byMark.get(continues_in), note.model);
}

function relate(one: Element, other: Element | undefined, model: string): void {
  if (!other || other === one) return;
  for (const [from, to] of [
    [one, other],
    [other, one],
  ] as const) {
    const { related } = enrichmentOf(from, model);
    if (!related.includes(to.id)) related.push(to.id);
  }
}

/** A part has one predecessor and one successor, of its own type. A claim that breaks this is kept as a relation. */
function chain(earlier: Element | undefined, later: Element | undefined, model: string): void {
  if (!earlier || !later) return;
  const head = enrichmentOf(earlier, model);
  const tail = enrichmentOf(later, model);
  if (head.continues_in === later.id) return;
  if (earlier.type !== later.type || head.continues_in || tail.continued_from) {
    relate(earlier, later, model);
  } else {
    head.continues_in = later.id;
    tail.continued_from = earlier.id;
  }
}

function enrichmentOf(element: Element, model: string): ElementEnrichment {
  element.enrichment ??= {
    source: "model",
    model,
    unverified: [],
    title: "",
    summary: "",
    keywords: [],
    entities: [],
    warnings: [],
    model_applicability: [],
    component_type: "",
    application_context: "",
    related: [],
  };
  return element.enrichment;
}
