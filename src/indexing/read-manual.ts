import { LRUCache } from "lru-cache";
import type { ReplyCache } from "../inference/openai/cache.js";
import { type AssembledManual, assembleManual } from "../ingest/assemble.js";
import { type PartialRead, type PdfFile, type ReadOptions, readPdf } from "../ingest/reader/read-pdf.js";
import type { Indexing } from "../manual/manual.js";
import { type Choices, EXTRACTOR_VERSION } from "./recipe.js";
import { asFileError, FileError } from "./source-file.js";

export interface ReadRequest extends Pick<ReadOptions, "deferOcr" | "onProgress"> {
  file: PdfFile;
  fileName: string;
  sha256: string;
  choices: Choices;
  cache: ReplyCache;
}

export interface ReadManual extends AssembledManual {
  failedPages: Indexing["failed_pages"];
  /** How many pages OCR has yet to read. */
  awaitingOcr: number;
}

/** The text layers of manuals that wait for their OCR, by hash. Beyond some 15,000 pages, they are read again. */
const textLayers = new LRUCache<string, PartialRead>({
  maxSize: 64 * 1024 ** 2,
  sizeCalculation: ({ replies }) => [...replies.values()].reduce((bytes, { packed }) => bytes + packed.length, 1),
});

/** Reads a PDF into linked pages. Every error is thrown as a FileError, which fails this file alone. */
export async function readManual({
  file,
  fileName,
  sha256,
  choices,
  cache,
  ...options
}: ReadRequest): Promise<ReadManual> {
  const { ocr, ocrLanguage, window: windowSize, models } = choices;
  const key = (page: number): string => ["ocr", EXTRACTOR_VERSION, sha256, ocr, ocrLanguage, page].join(":");
  const ocrCache: ReadOptions["ocrCache"] = {
    read: (page) => cache.read(key(page)),
    write: (page, found) => cache.write(key(page), found),
  };
  try {
    const textLayer = textLayers.get(sha256);
    textLayers.delete(sha256);
    const { metadata, drafts, failed, deferred } = await readPdf(file, {
      ...options,
      ocr,
      ocrLanguage,
      ocrCache,
      textLayer,
    });
    if (deferred) textLayers.set(sha256, deferred.textLayer);
    else if (!drafts.length) {
      const cause = failed[0]
        ? `No page could be read (page ${failed[0].page}: ${failed[0].reason})`
        : "It has no pages";
      throw new FileError(`${cause}. Get a sound copy of the file.`);
    }
    const manual = assembleManual(metadata, drafts, {
      fileName,
      windowSize,
      models: models.length ? models : undefined,
    });
    return { ...manual, failedPages: failed, awaitingOcr: deferred?.pageCount ?? 0 };
  } catch (error) {
    throw asFileError(error);
  }
}
