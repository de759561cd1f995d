// Times reading and indexing, against plain pdf.js and plain embedding.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { type BenchContext, indexBytes, megabytes, report, reportRatio } from "./context.js";
import { baseline, CLI, quantile, timeNode } from "./processes.js";

const SHORT_RUNS = 7;

export async function benchStructure({ files, scratch }: BenchContext): Promise<{ seconds: number; pages: number }> {
  const bare = await timeNode(baseline("operator-list"), ...files);
  const pages = Number(bare.stdout);

  // The bare pass does no OCR, and a manual is searchable before its OCR begins. The whole ingest includes it.
  const tables = await timeNode(CLI, "tables", ...files, "--format", "json", "--ocr", "never");
  const speed = `${Math.round(pages / tables.seconds)} pages/s, ${megabytes(tables.peakMegabytes)}`;
  reportRatio("`tables` / bare pdf.js pass", tables.seconds, bare.seconds, "s", speed);

  const library = join(scratch, "keywords");
  const keywords = await timeNode(CLI, "ingest", ...files, "--no-vectors", "--ocr", "never", "--library", library);
  reportRatio(
    "all searchable by keyword / bare pass",
    keywords.seconds,
    bare.seconds,
    "s",
    megabytes(keywords.peakMegabytes),
  );
  rmSync(library, { recursive: true });
  return { seconds: bare.seconds, pages };
}

export async function benchIngest(bench: BenchContext): Promise<void> {
  const { files, library } = bench;
  const bare = await benchStructure(bench);
  const embedding = Number((await timeNode(baseline("embed-text"), ...files)).stdout);
  const ingest = await timeNode(CLI, "ingest", ...files, "--library", library);
  reportRatio("whole ingest / (bare pass + embedding the text)", ingest.seconds, bare.seconds + embedding, "s");
  report("peak memory of ingest", megabytes(ingest.peakMegabytes), "all processes");
  report(
    "index, without the PDFs",
    `${(indexBytes(library) / bare.pages / 1000).toFixed(1)} KB a page`,
    `${bare.pages} pages`,
  );

  const hashing: number[] = [];
  const again: number[] = [];
  for (let run = 0; run < SHORT_RUNS; run++) {
    hashing.push((await timeNode(baseline("hash"), ...files)).seconds);
    again.push((await timeNode(CLI, "ingest", ...files, "--library", library)).seconds);
  }
  reportRatio("unchanged re-ingest / hashing the files", quantile(again, 0.5), quantile(hashing, 0.5), "s");
}
