import { setImmediate } from "node:timers/promises";
import { type Canvas, createCanvas } from "@napi-rs/canvas";
import type { PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { UserError } from "../../errors.js";
import type { Box } from "../../manual/box.js";
import { grow, height, intersection, width } from "../geometry/box.js";
import type { GreyImage, Mark, Picture, RenderRequest } from "./document.js";
import { withoutText } from "./pdfjs/without-text.js";

/** 432 dots an inch: a small crop gains nothing from more. */
const MAX_PIXELS_PER_PT = 6;
/** The viewer's deepest zoom, on a screen with three dots to the pixel. */
const MAX_SCREEN_PIXELS_PER_PT = 48;
/** Keeps a canvas near 160 MB, whatever size the page claims to be. */
const MAX_CANVAS_PIXELS = 40_000_000;
const JPEG_QUALITY = 80;
/** At this quality, print and thin lines show no fringes on a screen. */
const SCREEN_JPEG_QUALITY = 90;
/** A JPEG that is too large is scaled by this factor again and again, down to the side below. */
const SHRINK_STEP = 0.8;
const MIN_SIDE_PX = 16;
/** The look of marks. A label stands above its box. */
const HIGHLIGHT = { marginPt: 1, opacity: 0.45 };
const OUTLINE_WIDTH_PX = 2;
const LABEL = { sizePx: 14, gapPx: 4 };

interface Rendering {
  canvas: Canvas;
  hasDamagedImage: boolean;
}

export async function renderPicture(page: PDFPageProxy, request: RenderRequest): Promise<Picture> {
  const crop = cropOf(page, request.crop);
  const wanted = request.maxPixels / Math.max(width(crop), height(crop));
  const scale = Math.min(wanted, request.forScreen ? MAX_SCREEN_PIXELS_PER_PT : MAX_PIXELS_PER_PT);
  const { canvas } = await renderToCanvas(page, crop, scale);
  for (const mark of request.marks ?? []) drawMark(canvas, crop, mark);
  return encode(canvas, request);
}

export async function renderGrey(page: PDFPageProxy, box: Box, scale: number): Promise<GreyImage> {
  return toGrey(await renderToCanvas(page, cropOf(page, box), scale));
}

export async function renderLineArt(page: PDFPageProxy, scale: number): Promise<GreyImage> {
  return toGrey(await renderToCanvas(page, cropOf(page, undefined), scale, withoutText(page)));
}

function toGrey({ canvas, hasDamagedImage }: Rendering): GreyImage {
  // The page would otherwise pass for a blank one.
  if (hasDamagedImage) throw new Error("An image on the page is damaged.");
  const rgba = canvas.data();
  const data = new Uint8Array(canvas.width * canvas.height);
  for (let pixel = 0, at = 0; pixel < data.length; pixel++, at += 4) {
    // Luma, with the weights of ITU-R BT.601 in 256ths.
    data[pixel] = ((rgba[at] as number) * 77 + (rgba[at + 1] as number) * 150 + (rgba[at + 2] as number) * 29) >> 8;
  }
  return { width: canvas.width, height: canvas.height, data };
}

function cropOf(page: PDFPageProxy, box: Box | undefined): Box {
  const viewport = page.getViewport({ scale: 1 });
  const whole: Box = [0, 0, viewport.width, viewport.height];
  const crop = intersection(box ?? whole, whole);
  if (width(crop) > 0 && height(crop) > 0) return crop;
  throw new UserError(
    `That box has no area on page ${page.pageNumber}. Give one within [${whole.map(Math.round).join(", ")}].`,
  );
}

async function renderToCanvas(
  page: PDFPageProxy,
  crop: Box,
  wantedScale: number,
  operationsFilter?: (index: number) => boolean,
): Promise<Rendering> {
  // The memory of earlier canvases is freed only when the event loop turns, and pdf.js never yields to it.
  await setImmediate();
  const scale = Math.min(wantedScale, Math.sqrt(MAX_CANVAS_PIXELS / (width(crop) * height(crop))));
  const pixels = (points: number): number => Math.max(1, Math.round(points * scale));
  const canvas = createCanvas(pixels(width(crop)), pixels(height(crop)));
  // pdf.js turns smoothing off to enlarge an image, and blocky print is harder to read for OCR and for people.
  const context = canvas.getContext("2d");
  context.imageSmoothingQuality = "high";
  Object.defineProperty(context, "imageSmoothingEnabled", { get: () => true, set() {} });
  const viewport = page.getViewport({ scale, offsetX: -crop[0] * scale, offsetY: -crop[1] * scale });
  try {
    await page.render({ canvas: null, canvasContext: context as never, viewport, operationsFilter }).promise;
    return { canvas, hasDamagedImage: [...page.objs].some(([, decoded]) => decoded === null) };
  } finally {
    page.cleanup();
  }
}

function drawMark(canvas: Canvas, crop: Box, { bbox, color, style, label }: Mark): void {
  const context = canvas.getContext("2d");
  const scale = canvas.width / width(crop);
  const box = style === "highlight" ? grow(bbox, HIGHLIGHT.marginPt) : bbox;
  const [x, y] = [(box[0] - crop[0]) * scale, (box[1] - crop[1]) * scale];
  context.save();
  context.fillStyle = context.strokeStyle = color;
  if (label) {
    context.font = `bold ${LABEL.sizePx}px sans-serif`;
    context.fillText(label, x, Math.max(LABEL.sizePx, y - LABEL.gapPx));
  }
  if (style === "highlight") {
    // Multiplying tints the paper and leaves the print black, as a marker pen does.
    context.globalCompositeOperation = "multiply";
    context.globalAlpha = HIGHLIGHT.opacity;
    context.fillRect(x, y, width(box) * scale, height(box) * scale);
  } else {
    context.lineWidth = OUTLINE_WIDTH_PX;
    context.strokeRect(x, y, width(box) * scale, height(box) * scale);
  }
  context.restore();
}

function encode(canvas: Canvas, { maxBytes = Infinity, forScreen }: RenderRequest): Picture {
  const best: Picture = forScreen
    ? { data: canvas.toBuffer("image/jpeg", SCREEN_JPEG_QUALITY), mimeType: "image/jpeg" }
    : { data: canvas.toBuffer("image/png"), mimeType: "image/png" };
  if (best.data.length <= maxBytes) return best;
  let data = canvas.toBuffer("image/jpeg", JPEG_QUALITY);
  const longest = Math.max(canvas.width, canvas.height);
  for (let share = SHRINK_STEP; data.length > maxBytes && longest * share >= MIN_SIDE_PX; share *= SHRINK_STEP) {
    const smaller = createCanvas(Math.ceil(canvas.width * share), Math.ceil(canvas.height * share));
    const context = smaller.getContext("2d");
    context.imageSmoothingQuality = "high";
    context.drawImage(canvas, 0, 0, smaller.width, smaller.height);
    data = smaller.toBuffer("image/jpeg", JPEG_QUALITY);
  }
  return { data, mimeType: "image/jpeg" };
}
