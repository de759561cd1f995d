// The entry point of a reader process. It keeps the last PDF open, and answers requests one at a time.
import { statSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { deflateRawSync } from "node:zlib";
import { messageOf, UserError } from "../../errors.js";
import { packagePath } from "../../package.js";
import { tuneForReading } from "../../tune-v8.js";
import { readLineArt } from "../charts/line-art.js";
import type { PageGeometry } from "../geometry/page-geometry.js";
import { draftPage } from "../layout/draft-page.js";
import { needsOcr } from "../ocr/needs-ocr.js";
import type { Recogniser } from "../ocr/recognise.js";
import type { PdfDocument } from "../pdf/document.js";
import { openPdf } from "../pdf/open.js";
import type { Calls, PdfFile, Reply, Request } from "./protocol.js";

tuneForReading();

let opened: { key: string; pdf: PdfDocument } | undefined;
let loaded: { language: string; recogniser: Recogniser } | undefined;

async function openCached({ path, password }: PdfFile): Promise<PdfDocument> {
  const stats = statSync(path, { throwIfNoEntry: false });
  const key = JSON.stringify([path, password, stats?.ino, stats?.size, stats?.ctimeMs]);
  if (opened?.key === key) return opened.pdf;
  const previous = opened;
  opened = undefined;
  await previous?.pdf.close();
  opened = { key, pdf: await openPdf(path, password) };
  return opened.pdf;
}

async function loadRecogniser(language: string): Promise<Recogniser> {
  if (loaded?.language === language) return loaded.recogniser;
  const { openRecogniser } = await import("../ocr/recognise.js");
  const previous = loaded;
  loaded = { language, recogniser: await openRecogniser(language) };
  await previous?.recogniser.close();
  return loaded.recogniser;
}

async function geometryOf(pdf: PdfDocument, { page, ocr, ocrLanguage }: Calls["ocr"]["input"]): Promise<PageGeometry> {
  const geometry = await pdf.geometry(page);
  if (ocr === "never" || (ocr === "auto" && !needsOcr(geometry))) return geometry;
  return (await loadRecogniser(ocrLanguage)).recognise(pdf, geometry, ocr === "always");
}

type Handlers = {
  [Call in keyof Calls]: (pdf: PdfDocument, input: Calls[Call]["input"]) => Promise<Calls[Call]["output"]>;
};

const handlers: Handlers = {
  metadata: (pdf) => pdf.metadata(),
  render: (pdf, request) => pdf.render(request),
  geometry: geometryOf,
  lineArt: readLineArt,
  async ocr(pdf, input) {
    const geometry = await geometryOf(pdf, input);
    return geometry.words.some(({ confidence }) => confidence !== undefined) ? JSON.stringify(geometry) : "";
  },
  async draft(pdf, input) {
    const geometry: PageGeometry = input.geometry ? JSON.parse(input.geometry) : await pdf.geometry(input.page);
    return {
      needsOcr: !input.geometry && needsOcr(geometry),
      hasText: geometry.words.length > 0,
      packed: deflateRawSync(JSON.stringify(draftPage(geometry, await readLineArt(pdf, geometry))), { level: 1 }),
    };
  },
};

const watchdog = new Worker(packagePath("dist/ingest/reader/watchdog-child.js"), {
  workerData: Number(process.argv[2]),
});

async function answer<Call extends keyof Calls>({ call, input, file, budget }: Request<Call>): Promise<Reply> {
  watchdog.postMessage(budget);
  try {
    const output = await handlers[call](await openCached(file), input);
    return { output, rssBytes: process.memoryUsage.rss() };
  } catch (error) {
    if (process.env.MANUAL_MCP_DEBUG) console.error(error);
    return { error: messageOf(error), isUserError: error instanceof UserError, rssBytes: process.memoryUsage.rss() };
  } finally {
    watchdog.postMessage(null);
  }
}

let queue: Promise<unknown> = Promise.resolve();
process.on("message", (request: Request) => {
  // Each reply is sent before the next request begins, so the parent knows which request caused a crash.
  queue = queue.then(() => answer(request)).then((reply) => new Promise((sent) => process.send?.(reply, sent)));
});
process.on("disconnect", () => process.exit());
// The parent may have disconnected while this file was loading, before the listener above was added.
if (!process.connected) process.exit();
// On a damaged page, pdf.js leaves some of its own rejections unhandled. `answer` reports the page's failure.
process.on("unhandledRejection", () => {});
