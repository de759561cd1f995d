// Loads pdf.js, with its worker half in this same thread. This file, evaluator.ts and inflate.ts hold all that we assume
// of its private parts, which is why package.json pins its version.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { LargeFile, PdfBytes } from "../file.js";
import { type Evaluator, GEOMETRY_ONLY, teachGeometryOnly } from "./evaluator.js";
import { type FlateStream, teachNativeInflate } from "./inflate.js";

const home = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));
const folder = (name: string): string => `${join(home, name)}/`;

interface WorkerHalf {
  WorkerMessageHandler: { initializeFromPort(port: DirectPort): void };
  PartialEvaluator: { prototype: Evaluator };
  FlateStream: { prototype: FlateStream };
}

/** The worker module does not export the two classes that we adapt, so it is run as a function that returns them. */
function loadWorkerHalf(): WorkerHalf {
  const filename = join(home, "legacy/build/pdf.worker.mjs");
  const source = readFileSync(filename, "utf8")
    .replaceAll("import.meta.url", JSON.stringify(pathToFileURL(filename)))
    // A marked sequence's operation leaves out what the file says that its glyphs stand for.
    .replace('args[1].get("MCID") : null', `$&, stringToPDFString(String(args[1]?.get?.("ActualText") ?? ""))`)
    .replace("export { WorkerMessageHandler };", "return { WorkerMessageHandler, PartialEvaluator, FlateStream };");
  return compileFunction(`"use strict";${source}`, [], { filename })();
}

// The legacy build replaces these throughout the process, over corner cases, with versions several times slower.
const { push } = Array.prototype;
const { parse, stringify } = JSON;
const pdfjs = await import("pdfjs-dist/legacy/build/pdf.mjs");
const workerHalf = loadWorkerHalf();
Array.prototype.push = push;
Object.assign(JSON, { parse, stringify });

export const { OPS } = pdfjs;
teachGeometryOnly(workerHalf.PartialEvaluator.prototype, OPS.paintImageXObject);
teachNativeInflate(workerHalf.FlateStream.prototype);

interface Message {
  chunk?: { fnArray?: number[]; argsArray?: unknown[] };
}

/** Hands messages over as they are. pdf.js's own port clones each one, which costs as much as parsing the page. */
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

class FileRanges extends pdfjs.PDFDataRangeTransport {
  constructor(private readonly file: LargeFile) {
    super(file.length, null);
  }

  override requestDataRange(from: number, to: number): void {
    // pdf.js has no way to hear of a failed read, and would wait for ever. Blank bytes fail the page instead.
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
  workerHalf.WorkerMessageHandler.initializeFromPort(port);
  const task = pdfjs.getDocument({
    ...(bytes instanceof Uint8Array
      ? { data: bytes }
      : { range: new FileRanges(bytes), disableAutoFetch: true, disableStream: true }),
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
