import { createHash } from "node:crypto";
import { enrichPages } from "../ingest/enrich/enrich-pages.js";
import type { EnrichSettings } from "../ingest/enrich/plan.js";
import { describeEnrichment } from "../ingest/enrich/report.js";
import { renderPage } from "../ingest/reader/read-pdf.js";
import { buildIndex } from "../search/build-index.js";
import { indexCodes } from "../search/codes/index-codes.js";
import type { Build, StoredManual } from "../store/library.js";
import { type ReadManual, readManual, resultCache } from "./read-manual.js";
import { type Choices, choicesFor, EXTRACTOR_VERSION, type Recipe } from "./recipe.js";
import { relocate } from "./register.js";
import type { Run } from "./run.js";
import { FileFault, requireUnchanged, type SourceFile } from "./source-file.js";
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

function describeBuild(order: BuildOrder, read: ReadManual, recipe: Partial<Recipe>): Omit<Build, "build"> {
  const { stored, source, vectors } = order;
  const origin = relocate(stored.origin, source);
  const awaitsOcr = read.awaitingOcr > 0;
  return {
    ...read.facts,
    id: stored.id,
    file_name: stored.file_name,
    sha256: source?.sha256 ?? stored.sha256,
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
      options: { ...origin.options, ...recipe, vectors, awaitsOcr },
    },
  };
}

/** Reads the manual and stores it unseen. A scan whose OCR is deferred has nothing to store yet. */
export async function stageBuild(run: Run, order: BuildOrder, tracker: Tracker): Promise<Build | undefined> {
  const { library, settings } = run;
  const { stored, source, twinId, deferOcr } = order;
  const path = await pathToRead(run, order);
  const choices = choicesFor(stored, order.choices);
  const file = { path, password: settings.password };
  const sha256 = source?.sha256 ?? stored.sha256;
  const cache = resultCache(library, stored.id, twinId);
  const read = await readManual({
    file,
    fileName: stored.file_name,
    sha256,
    choices,
    deferOcr,
    cache,
    onProgress: (state, done, total) => tracker.report(state, done, total),
  });
  const { facts, outline, pages } = read;
  if (read.awaitingOcr && pages.every(({ kind }) => kind === "unread" || kind === "blank")) return undefined;
  const enrichment = await enrichPages(pages, {
    sha256,
    cache,
    settings: order.enrich,
    windowSize: choices.window,
    meter: run.meter,
    render: (request) => renderPage(file, request),
    onProgress: (done, total) => tracker.report("enriching", done, total),
  });
  if (order.enrich) for (const line of describeEnrichment(enrichment)) run.reporter.note(`${stored.id}: ${line}`);

  const { passages, lexicon } = buildIndex(facts, pages);
  const codes = indexCodes(pages);
  const record = describeBuild(order, read, { choices });
  const build = nameBuild([record.id, record.sha256, EXTRACTOR_VERSION, facts], outline, pages, passages, [...codes]);
  const manual = { ...record, build };
  if (source) await requireUnchanged(source);
  const content = { manual, outline, pages, passages, lexicon, codes, pdfPath: path, vectorsFrom: twinId };
  await library.stage(content);
  return manual;
}
