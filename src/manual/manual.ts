import { z } from "zod";

const ModelFamily = z.object({ name: z.string(), members: z.array(z.string()) });
export type ModelFamily = z.infer<typeof ModelFamily>;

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
  /** The names among `models` that stand for others, as the name of a series does. */
  model_families: z.array(ModelFamily).optional(),
});
export type ManualFacts = z.infer<typeof ManualFacts>;

export const Progress = z.object({
  /** Only a manual that is "ready" has all its pages and vectors. One that is "keyword_only" was asked to have no vectors. */
  state: z.enum(["queued", "reading", "ocr", "enriching", "embedding", "keyword_only", "ready", "failed"]),
  /** Progress of the present state. */
  done: z.int(),
  total: z.int(),
  error: z.string().optional(),
});
export type Progress = z.infer<typeof Progress>;

export const Indexing = Progress.extend({
  failed_pages: z.array(z.object({ page: z.int(), reason: z.string() })),
  /** The progress of a new revision, while this one still serves. */
  update: Progress.optional(),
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
