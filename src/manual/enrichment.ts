// What a language model wrote. It is kept in fields of its own, so that it never passes for the manual's words.
import { z } from "zod";
import { Cell } from "./cell.js";
import { inline, quote } from "./markdown.js";

const ModelOutput = z.object({
  source: z.literal("model"),
  model: z.string(),
  /** Numbers and codes in the model's words that the text of the pages it saw does not have. */
  unverified: z.array(z.string()),
});

/** A table as a model read it from the page image. */
export const VisionReading = z.object({
  cells: z.array(Cell),
  /** The cells' rows, as prose. */
  rows: z.array(z.string()),
  /** The texts of the cells that the page's own text does not confirm. */
  doubtful: z.array(z.string()),
  problems: z.array(z.string()),
});
export type VisionReading = z.infer<typeof VisionReading>;

export const ElementEnrichment = ModelOutput.extend({
  title: z.string(),
  summary: z.string(),
  keywords: z.array(z.string()),
  entities: z.array(z.string()),
  /** The hazards, in the model's words. */
  warnings: z.array(z.string()),
  model_applicability: z.array(z.string()),
  component_type: z.string(),
  application_context: z.string(),
  /** Element ids, on this page or another. Each link is also recorded at its other end. */
  related: z.array(z.string()),
  continued_from: z.string().optional(),
  continues_in: z.string().optional(),
  /** A table in sentences, one for each row, checked against its cells. */
  prose: z.array(z.string()).optional(),
  /** For a table that failed validation. It stands beside the cells that were read from the page. */
  vision: VisionReading.optional(),
});
export type ElementEnrichment = z.infer<typeof ElementEnrichment>;

export const PageEnrichment = ModelOutput.extend({
  visual_description: z.string(),
  document: z.object({
    title: z.string(),
    manufacturer: z.string(),
    document_id: z.string(),
    revision: z.string(),
    type: z.string(),
    models: z.array(z.string()),
  }),
  section: z.object({ number: z.string(), title: z.string(), subsection: z.string() }),
});
export type PageEnrichment = z.infer<typeof PageEnrichment>;

/** A page or an element. */
interface Enriched {
  enrichment?: PageEnrichment | ElementEnrichment;
}

/** The words by which search should find a page or an element, the most specific first. Empty without enrichment. */
export function enrichmentText({ enrichment }: Enriched): string {
  if (!enrichment) return "";
  if ("visual_description" in enrichment) {
    return lines([enrichment.visual_description, enrichment.section.title, enrichment.section.subsection]);
  }
  const { title, summary, entities, warnings, keywords, model_applicability: models } = enrichment;
  const terms = [...entities, ...keywords, enrichment.component_type, enrichment.application_context, ...models];
  return lines([title, summary, terms.filter(Boolean).join(", "), ...warnings, ...(enrichment.vision?.rows ?? [])]);
}

/** What a model wrote of a page or an element, as labelled Markdown. Empty when it wrote nothing. */
export function renderEnrichment({ enrichment }: Enriched): string {
  if (!enrichment) return "";
  const label = `by a language model (${inline(enrichment.model)})`;
  const description = "visual_description" in enrichment ? enrichment.visual_description : describe(enrichment);
  const unverified = enrichment.unverified.filter((value) => description.toLowerCase().includes(value));
  const blocks = description ? [`Described ${label}.${caveat(unverified)}\n${quote(description)}`] : [];
  if ("vision" in enrichment && enrichment.vision) {
    const { rows, doubtful, problems } = enrichment.vision;
    const heading = [`Read from the image ${label}.`, ...problems.map(inline)].join(" ");
    blocks.push(`${heading}${caveat(doubtful)}\n${quote(lines(rows))}`);
  }
  return blocks.join("\n\n");
}

const lines = (texts: (string | undefined)[]): string => texts.filter(Boolean).join("\n");

function describe({ title, summary, related, continued_from, continues_in }: ElementEnrichment): string {
  return lines([
    [title, summary].filter(Boolean).join(": "),
    continued_from && `Continued from ${continued_from}`,
    continues_in && `Continues in ${continues_in}`,
    related.length ? `Related: ${related.join(", ")}` : "",
  ]);
}

function caveat(values: string[]): string {
  if (!values.length) return "";
  return ` Not confirmed by the page's text: ${inline(values.join("; "))}. Look at the page image (get_page with image) before use.`;
}
