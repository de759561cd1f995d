// The work of the `tables` command, kept apart from it so that start-up does not load the PDF reader.
import { messageOf } from "../errors.js";
import { describeFailedPages } from "../indexing/describe-progress.js";
import type { OcrMode } from "../ingest/ocr/needs-ocr.js";
import { parsePageRanges } from "../ingest/page-ranges.js";
import type { Strategy } from "../ingest/tables/extract.js";
import { tablesOfPdf } from "../ingest/tables-of-pdf.js";
import { log } from "../log.js";
import type { Box } from "../manual/box.js";
import { followChain } from "../manual/chain.js";
import { pageOfId } from "../manual/element-base.js";
import type { Table } from "../manual/table.js";
import type { TableForm } from "../manual/tables/forms.js";
import { renderTableOfFile, tableJson } from "../replies/tables.js";
import { ProgressBar } from "./progress-bar.js";

interface TablesOptions {
  format: TableForm | "json";
  pages?: string;
  bbox?: Box;
  strategy: Strategy;
  password?: string;
  ocr: OcrMode;
  ocrLanguage: string;
  window: 3 | 5;
}

function entryOf(file: string, table: Table): object {
  const { id, cross_page_context } = table;
  return { file, id, page: pageOfId(id), ...tableJson(table), cross_page_context };
}

async function renderChains(file: string, tables: Table[], form: TableForm): Promise<string[]> {
  const byId = new Map(tables.map((table) => [table.id, table]));
  const firsts = tables.filter((table) => !table.cross_page_context.previous_part);
  const chains = await Promise.all(firsts.map((first) => followChain(first, (id) => byId.get(id))));
  return chains.map((parts) => renderTableOfFile(file, parts, form));
}

async function tablesOf(path: string, pages: number[] | undefined, options: TablesOptions): Promise<Table[]> {
  const { password, ocr, ocrLanguage, window: windowSize, strategy, bbox } = options;
  const bar = new ProgressBar(process.stderr);
  const read = await tablesOfPdf(
    { path, password },
    {
      pages,
      ocr,
      ocrLanguage,
      windowSize,
      strategy,
      bbox,
      onProgress: (state, done, total) => bar.show(path, { state, done, total }),
    },
  ).finally(() => bar.clear());
  for (const line of describeFailedPages({ failed_pages: read.failed })) log(`warning: ${path}: ${line}`);
  return read.pages.flatMap((page) => page.elements.filter((element) => element.type === "table"));
}

export async function printTables(files: string[], options: TablesOptions): Promise<void> {
  const pages = options.pages === undefined ? undefined : parsePageRanges(options.pages);
  const { format } = options;
  let printed = 0;
  const print = (text: string): void => {
    const separator = format === "json" ? ",\n" : "\n\n";
    process.stdout.write(printed++ ? separator + text : text);
  };
  if (format === "json") process.stdout.write("[");
  for (const file of files) {
    try {
      const tables = await tablesOf(file, pages, options);
      if (!tables.length) log(`${file}: no tables found. To read a part of a page as one, give --pages and --bbox.`);
      const texts =
        format === "json"
          ? tables.map((table) => JSON.stringify(entryOf(file, table)))
          : await renderChains(file, tables, format);
      texts.forEach(print);
    } catch (error) {
      log(`error: ${file}: ${messageOf(error)}`);
      process.exitCode = 1;
    }
  }
  process.stdout.write(format === "json" ? "]\n" : printed ? "\n" : "");
}
