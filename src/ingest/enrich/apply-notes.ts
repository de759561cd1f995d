import type { Element } from "../../manual/element.js";
import type { ElementEnrichment } from "../../manual/enrichment.js";
import type { Page } from "../../manual/page.js";
import { isFaithfulProse } from "./check-prose.js";
import type { ElementNote, PageNotes } from "./notes.js";

/** Fills the `enrichment` of pages and elements, in place. No other field is touched. */
export function applyNotes(pages: Page[], notes: Map<number, PageNotes>, fingerprints: Map<Element, string>): void {
  const byFingerprint = new Map([...fingerprints].map(([element, fingerprint]) => [fingerprint, element]));
  for (const page of pages) {
    // A table's own description is applied last, because it was written with the HTML at hand.
    const { page: pageNote, ...tableNotes } = notes.get(page.page) ?? {};
    if (pageNote?.page) page.enrichment = pageNote.page;
    for (const note of [pageNote, ...Object.values(tableNotes)]) {
      for (const [fingerprint, elementNote] of Object.entries(note?.elements ?? {})) {
        const element = byFingerprint.get(fingerprint);
        if (element) applyNote(element, elementNote, byFingerprint);
      }
    }
  }
}

function applyNote(element: Element, note: ElementNote, byFingerprint: Map<string, Element>): void {
  // A later extractor may give the same cells other groups or headings.
  if (note.prose && !(element.type === "table" && isFaithfulProse(note.prose, element))) return;
  const { related = [], continued_from = "", continues_in = "", unverified = [], ...fields } = note;
  const enrichment = enrichmentOf(element, note.model);
  Object.assign(enrichment, fields, { unverified: [...new Set([...enrichment.unverified, ...unverified])] });
  for (const fingerprint of related) linkRelated(element, byFingerprint.get(fingerprint), note.model);
  linkContinuation(byFingerprint.get(continued_from), element, note.model);
  linkContinuation(element, byFingerprint.get(continues_in), note.model);
}

function linkRelated(one: Element, other: Element | undefined, model: string): void {
  if (!other || other === one) return;
  for (const [from, to] of [
    [one, other],
    [other, one],
  ] as const) {
    const { related } = enrichmentOf(from, model);
    if (!related.includes(to.id)) related.push(to.id);
  }
}

/** An element continues at most one other, and in at most one, of its own type. Any other link becomes `related`. */
function linkContinuation(earlier: Element | undefined, later: Element | undefined, model: string): void {
  if (!earlier || !later) return;
  const head = enrichmentOf(earlier, model);
  const tail = enrichmentOf(later, model);
  if (head.continues_in === later.id) return;
  if (earlier.type !== later.type || head.continues_in || tail.continued_from) {
    linkRelated(earlier, later, model);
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
