// Reads the pages around the inspected one, on which its headers, footers and page breaks depend.
import type { PageDraft } from "../../ingest/layout/draft-page.js";
import type { PdfMetadata } from "../../ingest/pdf/document.js";
import { type PdfFile, type ReadOptions, readPdf } from "../../ingest/reader/read-pdf.js";

/** This many pages with a text layer are read in a few seconds, and show where a manual has its running headers. */
const NEAREST_PAGES = 100;
/** OCR takes seconds a page. Two each way reach the next left or right page, and as far as `--window 5` links tables. */
const OCR_REACH_PAGES = 2;

export interface Context {
  metadata: PdfMetadata;
  /** Of the other pages. */
  drafts: PageDraft[];
  /** The range of pages that was read. */
  first: number;
  last: number;
  /** How many pages of that range need OCR and did not get it. */
  withoutOcr: number;
  failed: { page: number; reason: string }[];
}

export async function readContext(
  file: PdfFile,
  page: number,
  allPages: boolean,
  options: ReadOptions,
): Promise<Context> {
  const { metadata } = await readPdf(file, { ...options, pages: [], onProgress: undefined });
  const count = allPages ? metadata.pageCount : Math.min(NEAREST_PAGES, metadata.pageCount);
  const first = Math.max(1, Math.min(page - Math.floor(count / 2), metadata.pageCount - count + 1));
  const others = Array.from({ length: count }, (_, index) => first + index).filter((other) => other !== page);
  const getsOcr = (other: number): boolean => allPages || Math.abs(other - page) <= OCR_REACH_PAGES;
  const near = await readPdf(file, { ...options, pages: others.filter(getsOcr) });
  const far = await readPdf(file, { ...options, pages: others.filter((other) => !getsOcr(other)), deferOcr: true });
  return {
    metadata,
    drafts: [...near.drafts, ...far.drafts],
    first,
    last: first + count - 1,
    withoutOcr: far.deferred?.pageCount ?? 0,
    failed: [...near.failed, ...far.failed].sort((a, b) => a.page - b.page),
  };
}

/** Whether every page was read as an ingest reads it. */
export const isComplete = ({ metadata, first, last, withoutOcr }: Context): boolean =>
  first === 1 && last === metadata.pageCount && !withoutOcr;
