// The request that describes one page and its elements, with the neighbouring pages as context.
import { z } from "zod";
import type { ChatRequest, ImagePart } from "../../inference/openai/chat-request.js";
import { RequestFailed } from "../../inference/openai/errors.js";
import { quotedData } from "../../inference/openai/quoted-data.js";
import { firstBytes } from "../../inference/openai/tokens.js";
import { type Element, elementText, isFurniture } from "../../manual/element.js";
import { ElementEnrichment, PageEnrichment } from "../../manual/enrichment.js";
import type { Page } from "../../manual/page.js";
import { neighbourView, type PictureCache, pageView } from "./pictures.js";

/** Twice a dense page. Only a drawing strewn with labels has more, and the image shows those. */
const MAX_PAGE_TEXT_BYTES = 16_000;
/** With more elements the reply would be cut off, so the longest are described. */
const MAX_DESCRIBED_ELEMENTS = 40;
/** The expected length of a reply: this for the page, and the next for each element. */
const PAGE_REPLY_TOKENS = 200;
const ELEMENT_REPLY_TOKENS = 140;

/** What is asked of every element, and of a table once more with its HTML. */
export const Description = ElementEnrichment.pick({
  title: true,
  summary: true,
  keywords: true,
  entities: true,
  model_applicability: true,
  component_type: true,
  application_context: true,
});

const PageReply = PageEnrichment.pick({ visual_description: true, document: true, section: true }).extend({
  elements: z.array(
    z.object({
      id: z.string(),
      ...Description.shape,
      warnings: z.array(z.string()),
      related: z.array(z.string()),
      continued_from: z.string().nullable(),
      continues_in: z.string().nullable(),
    }),
  ),
});
export type PageReply = z.infer<typeof PageReply>;

/** The elements that the prompt lists with an id, for the model to describe. */
export function listedElements({ elements }: Page): Element[] {
  const content = elements.filter((element) => !isFurniture(element) && !isHeading(element));
  const priority = (element: Element): number =>
    element.type === "text_block" ? element.text.length : Number.MAX_VALUE;
  const kept = new Set(content.toSorted((a, b) => priority(b) - priority(a)).slice(0, MAX_DESCRIBED_ELEMENTS));
  return content.filter((element) => kept.has(element));
}

const isHeading = (element: Element): boolean => element.type === "text_block" && element.role === "heading";
const isHidden = (element: Element): boolean => element.type === "text_block" && element.role === "hidden";

/** `window` holds the page and its neighbours, in order. */
export async function pageRequest(
  page: Page,
  window: Page[],
  { model, pictures }: { model: string; pictures: PictureCache },
): Promise<ChatRequest<PageReply>> {
  const parts: (string | ImagePart)[] = [];
  for (const member of window) {
    const image =
      member === page ? [await pictures.imagePart(page, pageView(page))] : await neighbourImage(member, pictures);
    parts.push(quotedData(`page ${member.page}`, pageListing(member)), ...image);
  }
  parts.push(`Describe page ${page.page}.`);
  const replyTokens = PAGE_REPLY_TOKENS + ELEMENT_REPLY_TOKENS * listedElements(page).length;
  return { model, prompt: "enrich-page", schema: PageReply, parts, replyTokens };
}

/** A page that cannot be rendered must not make its neighbours' requests fail. */
async function neighbourImage(neighbour: Page, pictures: PictureCache): Promise<ImagePart[]> {
  try {
    return [await pictures.imagePart(neighbour, neighbourView(neighbour))];
  } catch (error) {
    if (error instanceof RequestFailed) return [];
    throw error;
  }
}

/** The page's text in reading order. Headings, headers and footers are given as context, without an id. */
function pageListing(page: Page): string {
  const listed = new Set(listedElements(page));
  const visible = page.elements.filter((element) => !isHidden(element));
  const bytes = Buffer.byteLength(visible.map(elementText).join(""));
  const share = Math.min(1, MAX_PAGE_TEXT_BYTES / Math.max(1, bytes));
  const entries = visible.map((element) => {
    const text = elementText(element);
    const name = listed.has(element)
      ? `id ${element.id}, box ${element.bbox.map(Math.round).join(" ")}`
      : roleOf(element);
    return `[${name}]\n${firstBytes(text, Math.ceil(Buffer.byteLength(text) * share))}`;
  });
  return [`Section: ${(page.subsection ?? page.section)?.path.join(" > ") ?? "unknown"}`, ...entries].join("\n");
}

const roleOf = (element: Element): string => (element.type === "text_block" ? element.role : element.type);
