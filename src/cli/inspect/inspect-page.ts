import { writeFile } from "node:fs/promises";
import { basename, parse } from "node:path";
import { messageOf, UserError } from "../../errors.js";
import type { OcrSettings } from "../../ingest/reader/protocol.js";
import { readGeometry, renderPage, requestLineArt } from "../../ingest/reader/read-pdf.js";
import { cellBoxes } from "../../ingest/tables/extract.js";
import { ProgressBar } from "../progress-bar.js";
import { collectDecisions } from "./collect-decisions.js";
import { annotate } from "./picture.js";
import { readContext } from "./read-context.js";
import { describeElement, explainDecisions } from "./report.js";

interface InspectOptions extends OcrSettings {
  page: number;
  output?: string;
  password?: string;
  allPages?: boolean;
  window: 3 | 5;
}

const PICTURE_PIXELS = 2000;

export async function inspectPage(path: string, options: InspectOptions): Promise<void> {
  const { page, password, ocr, ocrLanguage, allPages = false } = options;
  if (page < 1) throw new UserError("Pages count from 1.");
  const [file, fileName] = [{ path, password }, basename(path)];
  const geometry = await readGeometry(file, page, undefined, { ocr, ocrLanguage });
  const lineArt = await requestLineArt(file, geometry);
  const bar = new ProgressBar(process.stderr);
  const context = await readContext(file, page, allPages, {
    ocr,
    ocrLanguage,
    onProgress: (state, done, total) => bar.show(fileName, { state, done, total }),
  }).finally(() => bar.clear());
  const decisions = collectDecisions(geometry, context, { fileName, windowSize: options.window }, lineArt);
  const elements = decisions.pages[page - 1]?.elements ?? [];

  const { data } = await renderPage(file, { page, maxPixels: PICTURE_PIXELS });
  const picture = await annotate(data, {
    pageWidth: geometry.width,
    elements,
    cells: cellBoxes(geometry),
    findings: decisions.findings,
  });
  const target = options.output ?? `${parse(path).name}-page-${page}.png`;
  await writeFile(target, picture).catch((error) => {
    throw new UserError(`Cannot write the picture (${messageOf(error)}). Name another place with --output.`);
  });

  process.stdout.write(elements.map((element) => `${describeElement(element)}\n`).join(""));
  // Scripts take every line of stdout but the last for an element, so the reasons go to stderr.
  process.stderr.write(`\n${explainDecisions(page, decisions, context)}\n`);
  process.stdout.write(`Wrote ${target}\n`);
}
