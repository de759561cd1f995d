import { z } from "zod";
import { Box } from "./box.js";
import { ElementEnrichment } from "./enrichment.js";

export const ElementType = z.enum(["text_block", "table", "figure", "procedure", "warning"]);
export type ElementType = z.infer<typeof ElementType>;

/** Where words came from: the PDF's text layer, OCR of its image, or a language model. */
export const Source = z.enum(["text", "ocr", "model"]);
export type Source = z.infer<typeof Source>;

const CrossPageContext = z.object({
  continued_from_previous_page: z.boolean(),
  continues_on_next_page: z.boolean(),
  /** Element ids: the continuation, and the members of a series such as the same table for other models. */
  related_content_from_previous_page: z.array(z.string()),
  related_content_from_next_page: z.array(z.string()),
  /** The related element that is the same table, procedure or text. A chain is these links, followed. */
  previous_part: z.string().optional(),
  next_part: z.string().optional(),
});

/** A pointer in the text, such as "see Figure 3-2". Without `page` it is unresolved. */
export const Reference = z.object({
  text: z.string(),
  page: z.int().optional(),
  element_id: z.string().optional(),
});
export type Reference = z.infer<typeof Reference>;

export const ElementBase = z.object({
  id: z.string(),
  bbox: Box,
  /** The origin of the element's words, and so of every field here that is derived from them. */
  source: Source,
  /** The headings that stand over this element, outermost first. */
  heading_path: z.array(z.string()),
  title: z.string(),
  summary: z.string(),
  keywords: z.array(z.string()),
  entities: z.array(z.string()),
  /** Ids of the warning elements that govern this one. They may stand on an earlier page. */
  warnings: z.array(z.string()),
  /** Empty when the manual does not narrow it. */
  model_applicability: z.array(z.string()),
  component_type: z.string().optional(),
  application_context: z.string().optional(),
  references: z.array(Reference),
  within_page_relations: z.object({
    related_figures: z.array(z.string()),
    related_tables: z.array(z.string()),
    related_text_blocks: z.array(z.string()),
  }),
  cross_page_context: CrossPageContext,
  /** Values that OCR read with low confidence. */
  doubtful: z.array(z.string()).optional(),
  enrichment: ElementEnrichment.optional(),
});
export type ElementBase = z.infer<typeof ElementBase>;

export function elementId(type: ElementType, page: number, ordinal: number): string {
  return `${type}-${page}-${ordinal}`;
}

/** The page that an element id names, or undefined when the text is no element id. */
export function pageOfId(id: string): number | undefined {
  const page = /^[a-z_]+-(\d{1,6})-\d+$/.exec(id)?.[1];
  return page === undefined ? undefined : Number(page);
}

/** Orders ids of one type by page, and then by their order on the page. */
export const compareIds = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });

/** The common fields of an element that has been found but not yet described or linked. */
export function bareElement(id: string, bbox: Box, source: Source = "text"): ElementBase {
  return {
    id,
    bbox,
    source,
    heading_path: [],
    title: "",
    summary: "",
    keywords: [],
    entities: [],
    warnings: [],
    model_applicability: [],
    references: [],
    within_page_relations: { related_figures: [], related_tables: [], related_text_blocks: [] },
    cross_page_context: {
      continued_from_previous_page: false,
      continues_on_next_page: false,
      related_content_from_previous_page: [],
      related_content_from_next_page: [],
    },
  };
}
