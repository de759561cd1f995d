// PDFs are read in child processes, so that a page that hangs or exhausts memory costs only that page.
import { UserError } from "../../errors.js";
import type { PageGeometry } from "../geometry/page-geometry.js";
import type { PageDraft } from "../layout/draft-page.js";
import { MAX_PAGES } from "../limits.js";
import type { PdfFacts, Picture, RenderRequest } from "../pdf/document.js";
import { eachPage } from "./each-page.js";
import { withReader } from "./pool.js";
import type { Calls, DraftReply, OcrSettings, PdfFile } from "./protocol.js";
import { ReaderDied } from "./reader-process.js";

export type { PdfFile };

export interface ReadOptions extends OcrSettings {
  /** Every page when absent. */
  pages?: number[];
  /** Leaves OCR to a later reading, and lists its pages in `awaitingOcr`. */
  deferOcr?: boolean;
  /** Keeps what OCR found on a page, so that an interrupted reading resumes. */
  ocrCache?: { read(page: number): Promise<string | undefined>; write(page: number, found: string): Promise<void> };
  onProgress?(state: "reading" | "ocr", done: number, total: number): void;
  signal?: AbortSignal;
}

export interface ReadPdf {
  facts: PdfFacts;
  /** In page order. A page of which nothing has been read has none. */
  drafts: PageDraft[];
  failed: { page: number; reason: string }[];
  awaitingOcr: number[];
}

/** The state of one reading, which the two passes fill. */
interface Reading {
  file: PdfFile;
  options: ReadOptions;
  replies: Map<number, DraftReply>;
  failed: Map<number, string>;
}

const TEXT_RUN_PAGES = 12;

async function askOnce<Call extends keyof Calls>(
  file: PdfFile,
  call: Call,
  input: Calls[Call]["input"],
  signal: AbortSignal | undefined,
): Promise<Calls[Call]["output"]> {
  try {
    return await withReader(file.path, signal, (reader) => reader.ask(file, call, input));
  } catch (error) {
    if (!(error instanceof ReaderDied)) throw error;
    throw new UserError(`${call === "facts" ? "Opening the file" : "The page"} ${error.message}.`);
  }
}

async function readTextLayer({ file, options, replies, failed }: Reading, pages: number[]): Promise<void> {
  const report = (): void => options.onProgress?.("reading", replies.size + failed.size, pages.length);
  report();
  await eachPage({
    file,
    pages,
    runLength: TEXT_RUN_PAGES,
    signal: options.signal,
    ask: (reader, page) => reader.ask(file, "draft", { page }),
    onResult(page, reply) {
      replies.set(page, reply);
      report();
    },
    onFailure: (page, reason) => void failed.set(page, reason),
  });
}

async function readByOcr({ file, options, replies, failed }: Reading, pages: number[]): Promise<void> {
  const { ocr, ocrLanguage, ocrCache } = options;
  let done = 0;
  options.onProgress?.("ocr", done, pages.length);
  const report = (): void => options.onProgress?.("ocr", ++done, pages.length);
  await eachPage({
    file,
    pages,
    runLength: 1,
    signal: options.signal,
    async ask(reader, page) {
      let geometry = await ocrCache?.read(page);
      if (geometry === undefined) {
        geometry = JSON.stringify(await reader.ask(file, "geometry", { page, ocr, ocrLanguage }));
        await ocrCache?.write(page, geometry);
      }
      return reader.ask(file, "draft", { page, geometry });
    },
    onResult(page, reply) {
      replies.set(page, reply);
      report();
    },
    onFailure(page, reason) {
      failed.set(page, `OCR failed: ${reason}`);
      report();
    },
  });
}

export async function readPdf(file: PdfFile, options: ReadOptions): Promise<ReadPdf> {
  const facts = await askOnce(file, "facts", null, options.signal);
  if (facts.pageCount > MAX_PAGES) {
    throw new UserError(`The file has ${facts.pageCount} pages, and the limit is ${MAX_PAGES}. Split it into volumes.`);
  }
  const everyPage = Array.from({ length: facts.pageCount }, (_, index) => index + 1);
  const pages = options.pages?.filter((page) => page <= facts.pageCount) ?? everyPage;
  const reading: Reading = { file, options, replies: new Map(), failed: new Map() };
  const { replies, failed } = reading;
  await readTextLayer(reading, pages);

  const forOcr = pages.filter((page) => replies.has(page) && (options.ocr === "always" || replies.get(page)?.needsOcr));
  const textless = forOcr.filter((page) => !replies.get(page)?.hasText);
  if (options.ocr === "never") {
    for (const page of textless) failed.set(page, "has no text layer, and OCR is off");
  } else {
    for (const page of textless) replies.delete(page);
    if (forOcr.length && !options.deferOcr) await readByOcr(reading, forOcr);
  }
  return {
    facts,
    drafts: pages.flatMap((page) => JSON.parse(replies.get(page)?.json ?? "[]")),
    failed: [...failed].map(([page, reason]) => ({ page, reason })).sort((a, b) => a.page - b.page),
    awaitingOcr: options.deferOcr && options.ocr !== "never" ? forOcr : [],
  };
}

/** One page's geometry, by OCR where the page needs it. */
export function readGeometry(
  file: PdfFile,
  page: number,
  signal?: AbortSignal,
  { ocr, ocrLanguage }: OcrSettings = { ocr: "auto", ocrLanguage: "eng" },
): Promise<PageGeometry> {
  return askOnce(file, "geometry", { page, ocr, ocrLanguage }, signal);
}

export function renderPage(file: PdfFile, request: RenderRequest, signal?: AbortSignal): Promise<Picture> {
  return askOnce(file, "render", request, signal);
}
