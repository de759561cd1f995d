// What a language model wrote. It is kept in fields of its own, so that it never passes for the manual's words.
import { z } from "zod";

const Written = z.object({ source: z.literal("model"), model: z.string() });

export const ElementEnrichment = Written.extend({
  title: z.string(),
  summary: z.string(),
  keywords: z.array(z.string()),
  entities: z.array(z.string()),
});
export type ElementEnrichment = z.infer<typeof ElementEnrichment>;

export const PageEnrichment = Written.extend({ visual_description: z.string() });
export type PageEnrichment = z.infer<typeof PageEnrichment>;
