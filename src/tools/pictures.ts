// Pictures of pages for replies. Each is rendered when it is first asked for, and kept for a while.
import { LRUCache } from "lru-cache";
import type { Picture, RenderRequest } from "../ingest/pdf/document.js";
import type { Box } from "../manual/box.js";
import type { Element } from "../manual/element.js";
import type { Page } from "../manual/page.js";
import { MAX_IMAGE_BYTES, MAX_IMAGE_PIXELS } from "../replies/limits.js";
import type { Build } from "../store/library.js";
import { resolvePdf } from "./resolve.js";
import type { ToolContext } from "./tool.js";

const CACHE_BYTES = 32 * 1024 ** 2;
/** The margin around a crop, so that a line on its edge is not cut. */
const CROP_MARGIN_PT = 6;
/** About 290 dpi. A small figure gains nothing from more, and costs the agent tokens. */
const MAX_PIXELS_PER_PT = 4;

const pictures = new LRUCache<string, Picture>({
  maxSize: CACHE_BYTES,
  sizeCalculation: ({ data }) => data.length || 1,
});

export async function pictureOf(
  manual: Build,
  view: Omit<RenderRequest, "maxPixels"> & Partial<RenderRequest>,
  { library, signal }: ToolContext,
): Promise<Picture> {
  const key = JSON.stringify([manual.sha256, view]);
  const cached = pictures.get(key);
  if (cached) return cached;
  const { renderPage } = await import("../ingest/reader/read-pdf.js");
  const request = { maxPixels: MAX_IMAGE_PIXELS, maxBytes: MAX_IMAGE_BYTES, ...view };
  const picture = await renderPage(await resolvePdf(library, manual), request, signal);
  pictures.set(key, picture);
  return picture;
}

/** The request for a sharp picture of one element. */
export function cropOf({ bbox: [left, top, right, bottom] }: Element, { page, width, height }: Page): RenderRequest {
  const crop: Box = [
    Math.max(0, left - CROP_MARGIN_PT),
    Math.max(0, top - CROP_MARGIN_PT),
    Math.min(width, right + CROP_MARGIN_PT),
    Math.min(height, bottom + CROP_MARGIN_PT),
  ];
  const longest = Math.max(crop[2] - crop[0], crop[3] - crop[1]);
  return { page, crop, maxPixels: Math.min(MAX_IMAGE_PIXELS, Math.ceil(longest * MAX_PIXELS_PER_PT)) };
}
