import { z } from "zod";

/** What a manual says of itself. A fact that it does not state stays absent. */
export const ManualFacts = z.object({
  title: z.string(),
  manufacturer: z.string().optional(),
  document_id: z.string().optional(),
  revision: z.string().optional(),
  type: z.string().optional(),
  /** ISO 639-1. */
  language: z.string(),
  models: z.array(z.string()),
});
export type ManualFacts = z.infer<typeof ManualFacts>;

export const Indexing = z.object({
  state: z.enum(["queued", "reading", "ocr", "embedding", "ready", "failed"]),
  /** Progress of the present state. */
  done: z.int(),
  total: z.int(),
  failed_pages: z.array(z.object({ page: z.int(), reason: z.string() })),
  error: z.string().optional(),
});
export type Indexing = z.infer<typeof Indexing>;

export const Manual = ManualFacts.extend({
  id: z.string(),
  file_name: z.string(),
  sha256: z.string(),
  page_count: z.int(),
  indexing: Indexing,
});
export type Manual = z.infer<typeof Manual>;
