import { createHash } from "node:crypto";
import { indexCodes } from "../codes/index-codes.js";
import type { ReplyCache } from "../inference/openai/cache.js";
import { enrichPages } from "../ingest/enrich/enrich-pages.js";
import type { EnrichSettings } from "../ingest/enrich/plan.js";
import { describeEnrichment } from "../ingest/enrich/report.js";
import { renderPage } from "../ingest/reader/read-pdf.js";
import type { Page } from "../manual/page.js";
import { buildIndex } from "../search/build-index.js";
import type { Build, BuildContent, StoredManual } from "../store/library.js";
import type { ProgressTracker } from "./progress-tracker.js";
import { type ReadManual, type ReadRequest, readManual } from "./read-manual.js";
import { type Choices, choicesFor, EXTRACTOR_VERSION } from "./recipe.js";
import { relocate } from "./register.js";
import { resultCache } from "./result-cache.js";
import type { Run } from "./run.js";
import { asFileError, FileError, requireUnchanged, type SourceFile } from "./source-file.js";

export interface BuildRequest {
  stored: StoredManual;
  /** When this is absent, the library's copy of the PDF is read. */
  source?: SourceFile;
  choices: Partial<Choices>;
  duplicateId?: string;
  deferOcr: boolean;
  enrich?: EnrichSettings;
  vectors: boolean;
}

/** The same content gives the same name, so that a run that was cut short finds what it had staged. */
function nameBuild(...parts: unknown[][]): string {
  const hash = createHash("sha256");
  for (const part of parts) for (const item of part) hash.update(JSON.stringify(item));
  return hash.digest("hex").slice(0, 32);
}

async function pathToRead({ library }: Run, { stored, source }: BuildRequest): Promise<string> {
  const copy = stored.build === null ? undefined : await library.pdfPath(stored as Build);
  const sparesDownload = copy && source?.isEvicted && source.sha256 === stored.sha256;
  const path = source && !sparesDownload ? source.path : copy;
  if (path) return path;
  throw new FileError("The library has no copy of its PDF on this machine. Give ingest the file.");
}

function describeBuild(
  request: BuildRequest,
  { sha256, choices }: ReadRequest,
  read: ReadManual,
): Omit<Build, "build"> {
  const { stored, source, vectors } = request;
  const origin = relocate(stored.origin, source);
  const awaitsOcr = read.awaitingOcr > 0;
  return {
    ...read.facts,
    id: stored.id,
    file_name: stored.file_name,
    sha256,
    page_count: read.pages.length,
    indexing: {
      state: awaitsOcr ? "ocr" : "embedding",
      done: 0,
      total: read.awaitingOcr,
      failed_pages: read.failedPages,
    },
    origin: {
      path: origin.path,
      extractorVersion: EXTRACTOR_VERSION,
      options: { ...origin.options, choices, vectors, awaitsOcr },
    },
  };
}

/** Results are kept under the file's hash, so none may be written once the file has changed. */
async function cacheFor({ library }: Run, { stored, source, duplicateId }: BuildRequest): Promise<ReplyCache> {
  const { read, write } = await resultCache(library, { id: stored.id, sha256: (source ?? stored).sha256 }, duplicateId);
  return { read, write: (key, value) => requireUnchanged(source).then(() => write(key, value)) };
}

async function enrich(
  run: Run,
  request: BuildRequest,
  pages: Page[],
  readRequest: ReadRequest,
  tracker: ProgressTracker,
): Promise<void> {
  const report = await enrichPages(pages, {
    sha256: readRequest.sha256,
    cache: readRequest.cache,
    settings: request.enrich,
    windowSize: readRequest.choices.window,
    meter: run.meter,
    render: (picture) => renderPage(readRequest.file, picture),
    onProgress: (done, total) => tracker.report("enriching", done, total),
  });
  if (request.enrich) for (const line of describeEnrichment(report)) run.reporter.note(`${request.stored.id}: ${line}`);
}

/** Content that makes indexing throw fails this file alone, and must not hold up the others. */
function indexPages({ facts, pages }: ReadManual): Pick<BuildContent, "passages" | "lexicon" | "codes"> {
  try {
    return { ...buildIndex(facts, pages), codes: indexCodes(pages) };
  } catch (error) {
    throw asFileError(error);
  }
}

/**
 * Reads the manual and stages its build, unpublished. Undefined for a scan whose OCR is deferred: it has no text yet.
 */
export async function stageBuild(
  run: Run,
  request: BuildRequest,
  tracker: ProgressTracker,
): Promise<Build | undefined> {
  const { stored, source } = request;
  const readRequest: ReadRequest = {
    file: { path: await pathToRead(run, request), password: run.settings.password },
    fileName: stored.file_name,
    sha256: source?.sha256 ?? stored.sha256,
    choices: choicesFor(stored, request.choices),
    deferOcr: request.deferOcr,
    cache: await cacheFor(run, request),
    onProgress: (state, done, total) => tracker.report(state, done, total),
  };
  const read = await readManual(readRequest);
  const { facts, outline, pages } = read;
  if (read.awaitingOcr && pages.every(({ kind }) => kind === "unread" || kind === "blank")) return undefined;
  await enrich(run, request, pages, readRequest, tracker);

  const index = indexPages(read);
  const identity = [stored.id, readRequest.sha256, EXTRACTOR_VERSION, facts];
  const texts = index.passages.map(({ text }) => text);
  const build = nameBuild([...identity, index.lexicon], outline, pages, texts, [...index.codes]);
  const manual = { ...describeBuild(request, readRequest, read), build };
  await requireUnchanged(source);
  await run.library.stage({
    manual,
    outline,
    pages,
    ...index,
    pdfPath: readRequest.file.path,
    vectorsFrom: request.duplicateId,
  });
  return manual;
}
