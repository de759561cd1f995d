// Loads pdf.js, and runs its worker module in this same thread. This folder holds what we assume of its private API,
// which is why package.json pins its version.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { LargeFile, PdfBytes } from "../file.js";
import { type Evaluator, GEOMETRY_ONLY, patchEvaluatorForGeometry } from "./evaluator.js";
import { type FlateStream, patchFlateStreamWithZlib } from "./inflate.js";

const packageRoot = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));
const folder = (name: string): string => `${join(packageRoot, name)}/`;

interface WorkerModule {
  WorkerMessageHandler: { initializeFromPort(port: DirectPort): void };
  PartialEvaluator: { prototype: Evaluator };
  FlateStream: { prototype: FlateStream };
}

/** The worker module does not export the two classes that we adapt, so it is run as a function that returns them. */
function loadWorkerModule(): WorkerModule {
  const filename = join(packageRoot, "legacy/build/pdf.worker.mjs");
  const source = readFileSync(filename, "utf8")
    .replaceAll("import.meta.url", JSON.stringify(pathToFileURL(filename)))
    // pdf.js drops the ActualText of marked content. This adds it to the arguments of `beginMarkedContentProps`.
    .replace('args[1].get("MCID") : null', `$&, stringToPDFString(String(args[1]?.get?.("ActualText") ?? ""))`)
    .replace("export { WorkerMessageHandler };", "return { WorkerMessageHandler, PartialEvaluator, FlateStream };");
  return compileFunction(`"use strict";${source}`, [], { filename })();
}

// The legacy build replaces these built-ins with polyfills that fix corner cases but are several times slower, for
// the whole process. They are put back once it has loaded.
const { push } = Array.prototype;
const { parse, stringify } = JSON;
const pdfjs = await import("pdfjs-dist/legacy/build/pdf.mjs");
const workerModule = loadWorkerModule();
Array.prototype.push = push;
Object.assign(JSON, { parse, stringify });

export const { OPS } = pdfjs;
patchEvaluatorForGeometry(workerModule.PartialEvaluator.prototype, OPS.paintImageXObject);
patchFlateStreamWithZlib(workerModule.FlateStream.prototype);

interface Message {
  chunk?: { fnArray?: number[]; argsArray?: unknown[] };
}

/** Passes messages by reference. pdf.js's own port clones each one, which costs as much as parsing the page. */
class DirectPort {
  #listeners: ((event: { data: Message }) => void)[] = [];

  addEventListener(_type: string, listener: (event: { data: Message }) => void): void {
    this.#listeners.push(listener);
  }

  postMessage(data: Message): void {
    const { chunk } = data;
    // The sender empties these two arrays for its next chunk.
    if (chunk?.fnArray) data.chunk = { ...chunk, fnArray: chunk.fnArray.slice(), argsArray: chunk.argsArray?.slice() };
    queueMicrotask(() => {
      for (const listener of this.#listeners) listener({ data });
    });
  }
}

class FileRangeTransport extends pdfjs.PDFDataRangeTransport {
  constructor(private readonly file: LargeFile) {
    super(file.length, null);
  }

  override requestDataRange(from: number, to: number): void {
    // A failed read cannot be reported to pdf.js, which would wait for ever. Zero bytes make the page fail instead.
    void this.file
      .read(from, to)
      .catch(() => new Uint8Array(to - from))
      .then((part) => this.onDataRange(from, part));
  }
}

/** A document loaded for geometry decodes no image and builds no glyph outline, so it cannot be rendered. */
type Purpose = "geometry" | "rendering";

export async function loadDocument(
  bytes: PdfBytes,
  password: string | undefined,
  purpose: Purpose,
): Promise<PDFDocumentProxy> {
  const port = new DirectPort();
  const verbosity = pdfjs.VerbosityLevel.ERRORS;
  const worker = pdfjs.PDFWorker.create({ port: port as never, verbosity });
  workerModule.WorkerMessageHandler.initializeFromPort(port);
  const task = pdfjs.getDocument({
    ...(bytes instanceof Uint8Array
      ? { data: bytes }
      : { range: new FileRangeTransport(bytes), disableAutoFetch: true, disableStream: true }),
    password,
    worker,
    verbosity,
    isEvalSupported: false,
    maxImageSize: purpose === "geometry" ? GEOMETRY_ONLY : undefined,
    cMapUrl: folder("cmaps"),
    iccUrl: folder("iccs"),
    standardFontDataUrl: folder("standard_fonts"),
    wasmUrl: folder("wasm"),
  });
  try {
    return await task.promise;
  } catch (error) {
    await task.destroy();
    throw error;
  }
}
