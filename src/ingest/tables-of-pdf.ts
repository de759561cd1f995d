// The tables of a PDF, without a library.
import { basename } from "node:path";
import { messageOf, UserError } from "../errors.js";
import type { Box } from "../manual/box.js";
import type { Page } from "../manual/page.js";
import { assembleManual } from "./assemble.js";
import { type PdfFile, type ReadOptions, type ReadResult, readGeometry, readPdf } from "./reader/read-pdf.js";
import { extractTables, type Strategy } from "./tables/extract.js";

interface TablesRequest extends ReadOptions {
  windowSize: 3 | 5;
  strategy: Strategy;
  /** The same box on every page, for a document with a fixed layout. */
  bbox?: Box;
}

interface TablesOfPdf {
  pages: Page[];
  failed: ReadResult["failed"];
}

/** Reads each page with the caller's strategy or box. Each draft then holds only tables. */
async function readWithStrategy(file: PdfFile, request: TablesRequest): Promise<ReadResult> {
  const { metadata } = await readPdf(file, { ...request, pages: [] });
  const read: ReadResult = { metadata, drafts: [], failed: [] };
  const pages = request.pages ?? Array.from({ length: metadata.pageCount }, (_, index) => index + 1);
  for (const page of pages.filter((number) => number <= metadata.pageCount)) {
    try {
      const geometry = await readGeometry(file, page, request.signal, request);
      const elements = extractTables(geometry, request.strategy, request.bbox);
      read.drafts.push({ page, width: geometry.width, height: geometry.height, elements });
    } catch (error) {
      read.failed.push({ page, reason: messageOf(error) });
    }
  }
  return read;
}

export async function tablesOfPdf(file: PdfFile, request: TablesRequest): Promise<TablesOfPdf> {
  const { metadata, drafts, failed } = await (request.bbox || request.strategy !== "auto" ? readWithStrategy : readPdf)(
    file,
    request,
  );
  if (request.pages?.every((page) => page > metadata.pageCount)) {
    throw new UserError(`No page ${request.pages[0]}: the file has pages 1 to ${metadata.pageCount}.`);
  }
  const { pages } = assembleManual(metadata, drafts, { fileName: basename(file.path), windowSize: request.windowSize });
  return { pages, failed };
}
