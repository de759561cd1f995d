// The interface to an open PDF. It imports no pdf.js, so any code can use these types.
import type { Box } from "../../manual/box.js";
import type { PageGeometry } from "../geometry/page-geometry.js";

export interface Bookmark {
  title: string;
  /** From 1. */
  level: number;
  /** Absent when the bookmark leads nowhere. */
  page?: number;
  /** In points from the top of the page as displayed. */
  top?: number;
}

/** The document information, outline and page labels. */
export interface PdfMetadata {
  pageCount: number;
  title?: string;
  author?: string;
  language?: string;
  bookmarks: Bookmark[];
  /** One for each page, when the PDF declares them. */
  pageLabels?: string[];
}

/** A box to draw on a rendered page. */
export interface Mark {
  bbox: Box;
  color: string;
  style: "highlight" | "outline";
  label?: string;
}

export interface RenderRequest {
  page: number;
  /** The whole page when absent. */
  crop?: Box;
  /** The longest side of the picture. */
  maxPixels: number;
  /** A picture that would be larger is made a JPEG, then smaller, until it fits. */
  maxBytes?: number;
  marks?: Mark[];
  /** For a person's screen: always a JPEG, which is quicker to make, and enlarged further. */
  forScreen?: boolean;
}

export interface Picture {
  data: Uint8Array;
  mimeType: "image/png" | "image/jpeg";
}

/** One byte a pixel, row by row, from 0 for black to 255 for white. */
export interface GreyImage {
  width: number;
  height: number;
  data: Uint8Array;
}

export interface PdfDocument {
  pageCount: number;
  metadata(): Promise<PdfMetadata>;
  geometry(page: number): Promise<PageGeometry>;
  render(request: RenderRequest): Promise<Picture>;
  /** A part of a page for OCR, at `scale` pixels to the point, or fewer if that would be too large to hold. */
  renderGrey(page: number, box: Box, scale: number): Promise<GreyImage>;
  /** The whole page without the text of its text layer. */
  renderLineArt(page: number, scale: number): Promise<GreyImage>;
  close(): Promise<void>;
}
