import { z } from "zod";
import { Element, isFurniture } from "./element.js";
import { Source } from "./element-base.js";
import { PageEnrichment } from "./enrichment.js";

export const SectionRef = z.object({
  /** As printed ("2.3.3"); empty for a section with no number. */
  number: z.string(),
  title: z.string(),
  /** The headings from the chapter down to this one, each with its number. */
  path: z.array(z.string()),
});
export type SectionRef = z.infer<typeof SectionRef>;

/** One entry of a manual's outline, which is a flat list in reading order. Its depth is the length of its path. */
export const Section = SectionRef.extend({ first_page: z.int(), last_page: z.int() });
export type Section = z.infer<typeof Section>;

export const Page = z.object({
  /** The physical page, from 1. */
  page: z.int(),
  /** As printed: "2-13". */
  page_label: z.string().nullable(),
  width: z.number(),
  height: z.number(),
  kind: z.enum(["content", "contents", "index", "blank", "unread"]),
  source: Source,
  /** The chapter, and the deepest section that the page mostly belongs to. */
  section: SectionRef.nullable(),
  subsection: SectionRef.nullable(),
  visual_description: z.string(),
  /** In reading order. */
  elements: z.array(Element),
  enrichment: PageEnrichment.optional(),
});
export type Page = z.infer<typeof Page>;

/** The page's elements without its running headers, footers, watermarks and invisible text. */
export const contentOf = (page: Page): Element[] => page.elements.filter((element) => !isFurniture(element));

/** Whether the page only points to others: a table of contents or an index. */
export const isContentsOrIndex = ({ kind }: Page): boolean => kind === "contents" || kind === "index";
