import { writeFile } from "node:fs/promises";
import { parse } from "node:path";
import { messageOf, UserError } from "../../errors.js";
import type { OcrMode } from "../../ingest/ocr/needs-ocr.js";
import type { Mark } from "../../ingest/pdf/document.js";
import { readGeometry, renderPage } from "../../ingest/reader/read-pdf.js";
import { cellBoxes } from "../../ingest/tables/extract.js";
import { tablesOfPdf } from "../../ingest/tables-of-pdf.js";
import { type Element, isFurniture } from "../../manual/element.js";
import type { ElementType } from "../../manual/element-base.js";
import { columnCount, headerRowCount, rowCount } from "../../manual/tables/cells.js";

interface InspectOptions {
  page: number;
  output?: string;
  password?: string;
  ocr: OcrMode;
  ocrLanguage: string;
}

const PICTURE_PIXELS = 2000;
/** Running headers and footers are known by their repetition, so the pages around are read as well. */
const NEIGHBOURS = 3;

const COLORS: Record<ElementType | "furniture" | "cell" | "header", string> = {
  table: "#0057d9",
  cell: "#00a0e0",
  header: "#0057d9",
  text_block: "#1a8a34",
  procedure: "#8a2be2",
  warning: "#d91500",
  figure: "#e07b00",
  furniture: "#8c8c8c",
};

function describe(element: Element): string {
  const place = `${element.id} [${element.bbox.map(Math.round).join(",")}]`;
  if (element.type !== "table") return element.type === "text_block" ? `${place} ${element.role}` : place;
  const { cells, method, confidence, problems } = element;
  const shape = `${rowCount(cells)} rows (${headerRowCount(cells)} in the header), ${columnCount(cells)} columns`;
  return [`${place} ${shape}, by ${method}, confidence ${confidence}`, ...problems].join(". ");
}

export async function inspectPage(path: string, { page, output, password, ...reading }: InspectOptions): Promise<void> {
  if (page < 1) throw new UserError("Pages count from 1.");
  const file = { path, password };
  const around = Array.from({ length: 2 * NEIGHBOURS + 1 }, (_, i) => page - NEIGHBOURS + i).filter(
    (number) => number > 0,
  );
  const geometry = await readGeometry(file, page, undefined, reading);
  const scanned = geometry.words.some((word) => word.confidence !== undefined);
  const { pages } = await tablesOfPdf(file, {
    ...reading,
    ocr: scanned ? reading.ocr : "never",
    pages: scanned ? [page] : around,
    windowSize: 3,
    strategy: "auto",
  });
  const elements = pages[page - 1]?.elements ?? [];
  const marks: Mark[] = [
    ...cellBoxes(geometry).map(
      ({ bbox, header }): Mark =>
        header ? { bbox, color: COLORS.header, style: "highlight" } : { bbox, color: COLORS.cell, style: "outline" },
    ),
    ...elements.map(
      (element): Mark => ({
        bbox: element.bbox,
        color: COLORS[isFurniture(element) ? "furniture" : element.type],
        style: "outline",
        label: element.id,
      }),
    ),
  ];
  const picture = await renderPage(file, { page, maxPixels: PICTURE_PIXELS, marks });
  const target = output ?? `${parse(path).name}-page-${page}.png`;
  await writeFile(target, picture.data).catch((error) => {
    throw new UserError(`Cannot write the picture (${messageOf(error)}). Name another place with --output.`);
  });
  process.stdout.write(`${[...elements.map(describe), `Wrote ${target}`].join("\n")}\n`);
}
