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
import { type ReadManual, type ReadRequest, readManual, resultCache } from "./read-manual.js";
import { type Choices, choicesFor, EXTRACTOR_VERSION } from "./recipe.js";
import { relocate } from "./register.js";
import type { Run } from "./run.js";
import { FileFault, faultOf, requireUnchanged, type SourceFile } from "./source-file.js";
import type { Tracker } from "./tracker.js";

export interface BuildOrder {
  stored: StoredManual;
  /** The library's copy is read when it is absent. */
  source?: SourceFile;
  choices: Partial<Choices>;
  twinId?: string;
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

async function pathToRead({ library }: Run, { stored, source }: BuildOrder): Promise<string> {
  const path = source?.path ?? (stored.build === null ? undefined : await library.pdfPath(stored as Build));
  if (path) return path;
  throw new FileFault("The library has no copy of its PDF on this machine. Give ingest the file.");
}

function describeBuild(order: BuildOrder, { sha256, choices }: ReadRequest, read: ReadManual): Omit<Build, "build"> {
  const { stored, source, vectors } = order;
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
function cacheFor({ library }: Run, { stored, source, twinId }: BuildOrder): ReplyCache {
  const { read, write } = resultCache(library, stored.id, twinId);
  return { read, write: (key, value) => requireUnchanged(source).then(() => write(key, value)) };
}

async function enrich(
  run: Run,
  order: BuildOrder,
  pages: Page[],
  request: ReadRequest,
  tracker: Tracker,
): Promise<void> {
  const report = await enrichPages(pages, {
    sha256: request.sha256,
    cache: request.cache,
    settings: order.enrich,
    windowSize: request.choices.window,
    meter: run.meter,
    render: (picture) => renderPage(request.file, picture),
    onProgress: (done, total) => tracker.report("enriching", done, total),
  });
  if (order.enrich) for (const line of describeEnrichment(report)) run.reporter.note(`${order.stored.id}: ${line}`);
}

/** Content that trips the index up is a fault of this file, and must not hold up the others. */
function indexPages({ facts, pages }: ReadManual): Pick<BuildContent, "passages" | "lexicon" | "codes"> {
  try {
    return { ...buildIndex(facts, pages), codes: indexCodes(pages) };
  } catch (error) {
    throw faultOf(error);
  }
}

/** Reads the manual and stores it unseen. A scan whose OCR is deferred has nothing to store yet. */
export async function stageBuild(run: Run, order: BuildOrder, tracker: Tracker): Promise<Build | undefined> {
  const { stored, source } = order;
  const request: ReadRequest = {
    file: { path: await pathToRead(run, order), password: run.settings.password },
    fileName: stored.file_name,
    sha256: source?.sha256 ?? stored.sha256,
    choices: choicesFor(stored, order.choices),
    deferOcr: order.deferOcr,
    cache: cacheFor(run, order),
    onProgress: (state, done, total) => tracker.report(state, done, total),
  };
  const read = await readManual(request);
  const { facts, outline, pages } = read;
  if (read.awaitingOcr && pages.every(({ kind }) => kind === "unread" || kind === "blank")) return undefined;
  await enrich(run, order, pages, request, tracker);

  const index = indexPages(read);
  const identity = [stored.id, request.sha256, EXTRACTOR_VERSION, facts];
  const texts = index.passages.map(({ text }) => text);
  const build = nameBuild([...identity, index.lexicon], outline, pages, texts, [...index.codes]);
  const manual = { ...describeBuild(order, request, read), build };
  await requireUnchanged(source);
  await run.library.stage({ manual, outline, pages, ...index, pdfPath: request.file.path, vectorsFrom: order.twinId });
  return manual;
}
