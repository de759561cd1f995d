import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { type Destination, resolveDestination } from "./destinations.js";
import type { Bookmark, PdfMetadata } from "./document.js";

interface OutlineItem {
  title: string;
  dest: unknown;
  items: OutlineItem[];
}

const cleanString = (value: unknown): string | undefined =>
  (typeof value === "string" && value.replace(/[\s\p{Cc}]+/gu, " ").trim()) || undefined;

/** Damaged metadata, bookmarks or labels are left out: the pages may still be sound. */
export async function readMetadata(pdf: PDFDocumentProxy): Promise<PdfMetadata> {
  const metadata = await pdf.getMetadata().catch(() => undefined);
  const info = (metadata?.info ?? {}) as Record<string, unknown>;
  const outline = await pdf.getOutline().catch(() => undefined);
  return {
    pageCount: pdf.numPages,
    title: cleanString(info.Title) ?? cleanString(metadata?.metadata?.get("dc:title")),
    author: cleanString(info.Author),
    language: cleanString(info.Language),
    bookmarks: await readBookmarks(pdf, outline ?? [], 1),
    pageLabels: (await pdf.getPageLabels().catch(() => undefined)) ?? undefined,
  };
}

async function readBookmarks(pdf: PDFDocumentProxy, items: OutlineItem[], level: number): Promise<Bookmark[]> {
  const branches: Bookmark[][] = [];
  for (const item of items) {
    const destination = await resolveDestination(pdf, item.dest);
    const top = destination && (await topOf(pdf, destination).catch(() => undefined));
    branches.push([{ title: cleanString(item.title) ?? "", level, page: destination?.page, top }]);
    branches.push(await readBookmarks(pdf, item.items, level + 1));
  }
  return branches.flat();
}

async function topOf(pdf: PDFDocumentProxy, { page, x, y }: Destination): Promise<number | undefined> {
  const viewport = (await pdf.getPage(page)).getViewport({ scale: 1 });
  if ((viewport.rotation % 180 === 0 ? y : x) === undefined) return undefined;
  return Math.max(0, Math.round(viewport.convertToViewportPoint(x ?? 0, y ?? 0)[1]));
}
