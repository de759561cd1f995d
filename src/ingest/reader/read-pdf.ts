// PDFs are read in child processes, so that a page that hangs or exhausts memory costs only that page.
import { inflateRawSync } from "node:zlib";
import { UserError } from "../../errors.js";
import { tuneForReading } from "../../tune-v8.js";
import type { PageGeometry } from "../geometry/page-geometry.js";
import type { PageDraft } from "../layout/draft-page.js";
import { MAX_PAGES } from "../limits.js";
import type { GreyImage, PdfMetadata, Picture, RenderRequest } from "../pdf/document.js";
import { eachPage } from "./each-page.js";
import { retireIdleReaders, withReader } from "./pool.js";
import type { Calls, DraftReply, OcrSettings, PdfFile } from "./protocol.js";
import { ReaderDied } from "./reader-process.js";

export type { PdfFile };

/** What has been read of a file so far, by page. */
export interface PartialRead {
  metadata: PdfMetadata;
  replies: Map<number, DraftReply>;
  failed: Map<number, string>;
}

export interface ReadOptions extends OcrSettings {
  /** Every page when absent. */
  pages?: number[];
  /** Leaves OCR to a later call. */
  deferOcr?: boolean;
  /** From the call that deferred OCR, so that the text layer is not read twice. */
  textLayer?: PartialRead;
  /** Keeps what OCR found on a page, so that an interrupted run resumes. */
  ocrCache?: { read(page: number): Promise<string | undefined>; write(page: number, found: string): Promise<void> };
  onProgress?(state: "reading" | "ocr", done: number, total: number): void;
  signal?: AbortSignal;
}

export interface ReadResult {
  metadata: PdfMetadata;
  /** In page order. A page of which nothing has been read has none. */
  drafts: PageDraft[];
  failed: { page: number; reason: string }[];
  /** Present when there are pages whose OCR was deferred. */
  deferred?: { pageCount: number; textLayer: PartialRead };
}

/** A text page is read so quickly that a reader is sent several at once. OCR is sent one page at a time. */
const TEXT_BATCH_PAGES = 12;
/** Beyond this, assembling the pages needs the memory that the readers hold, and new readers cost little beside it. */
const LARGE_MANUAL_PAGES = 2000;

async function requestOnce<Call extends keyof Calls>(
  file: PdfFile,
  call: Call,
  input: Calls[Call]["input"],
  signal: AbortSignal | undefined,
): Promise<Calls[Call]["output"]> {
  try {
    return await withReader(file.path, signal, (reader) => reader.request(file, call, input));
  } catch (error) {
    if (!(error instanceof ReaderDied)) throw error;
    throw new UserError(`${call === "metadata" ? "Opening the file" : "The page"} ${error.message}.`);
  }
}

async function readTextLayer(file: PdfFile, options: ReadOptions): Promise<PartialRead> {
  const metadata = await requestOnce(file, "metadata", null, options.signal);
  if (metadata.pageCount > MAX_PAGES) {
    throw new UserError(
      `The file has ${metadata.pageCount} pages, and the limit is ${MAX_PAGES}. Split it into volumes.`,
    );
  }
  const everyPage = Array.from({ length: metadata.pageCount }, (_, index) => index + 1);
  const pages = options.pages?.filter((page) => page <= metadata.pageCount) ?? everyPage;
  const replies = new Map<number, DraftReply>();
  const failed = new Map<number, string>();
  const report = (): void => options.onProgress?.("reading", replies.size + failed.size, pages.length);
  report();
  await eachPage({
    file,
    pages,
    batchSize: TEXT_BATCH_PAGES,
    signal: options.signal,
    request: (reader, page) => reader.request(file, "draft", { page }),
    onResult(page, reply) {
      replies.set(page, reply);
      report();
    },
    onFailure: (page, reason) => void failed.set(page, reason),
  });
  return { metadata, replies: new Map([...replies].sort(([a], [b]) => a - b)), failed };
}

async function readByOcr(file: PdfFile, options: ReadOptions, partial: PartialRead, pages: number[]): Promise<void> {
  const { ocr, ocrLanguage, ocrCache } = options;
  let done = 0;
  options.onProgress?.("ocr", done, pages.length);
  const report = (): void => options.onProgress?.("ocr", ++done, pages.length);
  await eachPage({
    file,
    pages,
    batchSize: 1,
    signal: options.signal,
    async request(reader, page) {
      let geometry = await ocrCache?.read(page);
      if (geometry === undefined) {
        geometry = await reader.request(file, "ocr", { page, ocr, ocrLanguage });
        await ocrCache?.write(page, geometry);
      }
      return geometry ? reader.request(file, "draft", { page, geometry }) : undefined;
    },
    onResult(page, reply) {
      if (reply) partial.replies.set(page, reply);
      report();
    },
    onFailure(page, reason) {
      if (!partial.replies.get(page)?.hasText) partial.replies.delete(page);
      partial.failed.set(page, `OCR failed: ${reason}`);
      report();
    },
  });
}

export async function readPdf(file: PdfFile, options: ReadOptions): Promise<ReadResult> {
  tuneForReading();
  const partial = options.textLayer ?? (await readTextLayer(file, options));
  const { metadata, replies, failed } = partial;
  const forOcr = [...replies].flatMap(([page, { needsOcr }]) => (needsOcr || options.ocr === "always" ? [page] : []));
  const textless = new Set(forOcr.filter((page) => !replies.get(page)?.hasText));
  const isDeferred = options.deferOcr && options.ocr !== "never" && forOcr.length > 0;
  if (options.ocr === "never") for (const page of textless) failed.set(page, "has no text layer, and OCR is off");
  else if (forOcr.length && !isDeferred) await readByOcr(file, options, partial, forOcr);

  if (replies.size > LARGE_MANUAL_PAGES) retireIdleReaders();
  const read = [...replies].filter(([page]) => !(isDeferred && textless.has(page)));
  return {
    metadata,
    drafts: read.map(([, { packed }]) => JSON.parse(inflateRawSync(packed).toString())),
    failed: [...failed].map(([page, reason]) => ({ page, reason })).sort((a, b) => a.page - b.page),
    deferred: isDeferred ? { pageCount: forOcr.length, textLayer: partial } : undefined,
  };
}

/** One page's geometry, by OCR where the page needs it. */
export function readGeometry(
  file: PdfFile,
  page: number,
  signal?: AbortSignal,
  { ocr, ocrLanguage }: OcrSettings = { ocr: "auto", ocrLanguage: "eng" },
): Promise<PageGeometry> {
  return requestOnce(file, "geometry", { page, ocr, ocrLanguage }, signal);
}

/** The picture in which a page's flow charts are traced, if it may have any. */
export function requestLineArt(file: PdfFile, page: PageGeometry): Promise<GreyImage | undefined> {
  return requestOnce(file, "lineArt", page, undefined);
}

export function renderPage(file: PdfFile, request: RenderRequest, signal?: AbortSignal): Promise<Picture> {
  return requestOnce(file, "render", request, signal);
}
