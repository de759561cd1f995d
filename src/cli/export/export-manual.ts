import { mkdir, writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import pMap from "p-map";
import { messageOf, UserError } from "../../errors.js";
import { type PdfFile, renderPage } from "../../ingest/reader/read-pdf.js";
import type { Build, LibraryReader } from "../../store/library.js";
import { pagesInBatches } from "../../store/pages.js";
import { resolvePdf } from "../../tools/resolve.js";
import { type PageFolder, pageFolder } from "./page-folder.js";

/** The picture that only tests whether the PDF opens is as small as is practical. */
const PROBE_PIXELS = 16;
const MAX_CONCURRENT_PAGES = 4;

interface ExportOptions {
  folder: string;
  /** Every page when absent. */
  pages?: number[];
  onProgress(done: number, total: number): void;
}

interface ExportReport {
  pages: number;
  failed: { file: string; reason: string }[];
}

/** Writes a folder for each page. A picture that cannot be rendered costs only that picture. */
export async function exportManual(
  library: LibraryReader,
  manual: Build,
  options: ExportOptions,
): Promise<ExportReport> {
  const beyond = options.pages?.find((page) => page > manual.page_count);
  if (beyond) throw new UserError(`No page ${beyond} in ${manual.id}, which has pages 1 to ${manual.page_count}.`);
  const pdf = await resolvePdf(library, manual);
  // A locked or damaged file fails here, once, and not on every page.
  await renderPage(pdf, { page: options.pages?.[0] ?? 1, maxPixels: PROBE_PIXELS });
  const report: ExportReport = { pages: 0, failed: [] };
  await pMap(
    options.pages ? await library.pages(manual, options.pages) : pagesInBatches(library, manual),
    async (page) => {
      report.failed.push(...(await writeFolder(options.folder, pageFolder(manual, page), pdf)));
      options.onProgress(++report.pages, options.pages?.length ?? manual.page_count);
    },
    { concurrency: Math.min(MAX_CONCURRENT_PAGES, availableParallelism()) },
  );
  return report;
}

async function writeFolder(
  root: string,
  { name, texts, pictures }: PageFolder,
  pdf: PdfFile,
): Promise<ExportReport["failed"]> {
  const failed: ExportReport["failed"] = [];
  for (const [file, text] of Object.entries(texts)) await write(join(root, name, file), text);
  for (const [file, request] of Object.entries(pictures)) {
    const picture = await renderPage(pdf, request).catch(
      (error) => void failed.push({ file: `${name}/${file}`, reason: messageOf(error) }),
    );
    if (picture) await write(join(root, name, file), picture.data);
  }
  return failed;
}

async function write(path: string, data: string | Uint8Array): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, data);
  } catch (error) {
    throw new UserError(
      `Cannot write ${path} (${(error as NodeJS.ErrnoException).code}). Export to a folder that you can write to and that has room.`,
    );
  }
}
