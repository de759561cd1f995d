import { z } from "zod";
import { UserError } from "../errors.js";
import type { PageGeometry } from "../ingest/geometry/page-geometry.js";
import type { PdfFile } from "../ingest/reader/read-pdf.js";
import type { Box } from "../manual/box.js";
import type { TableForm } from "../manual/tables/forms.js";
import { type ExtractedTable, type ExtractedTableResult, renderExtractedTable, tableJson } from "../replies/tables.js";
import type { Build } from "../store/library.js";
import { manualParameter, pageParameter } from "./parameters.js";
import { resolveManual, resolvePage, resolvePdf } from "./resolve.js";
import { defineTool, type ToolContext } from "./tool.js";

function requireBoxOnPage({ width, height }: { width: number; height: number }, numbers: number[]): Box {
  const [left, top, right, bottom] = numbers as Box;
  if (left < right && top < bottom && right > 0 && bottom > 0 && left < width && top < height)
    return [left, top, right, bottom];
  throw new UserError(
    `bbox must be [left, top, right, bottom] in points from the top left of the page, which is ${Math.round(width)} wide and ${Math.round(height)} high.`,
  );
}

async function readByVision(
  geometry: PageGeometry,
  bbox: Box | undefined,
  file: PdfFile,
  manual: Build,
  { library, signal }: ToolContext,
): Promise<ExtractedTable[]> {
  const { extractByVision } = await import("../ingest/enrich/extract-by-vision.js");
  const { renderPage } = await import("../ingest/reader/read-pdf.js");
  const { cacheOf } = await import("../inference/openai/cache.js");
  const table = await extractByVision(geometry, {
    bbox,
    render: (request) => renderPage(file, request, signal),
    cache: cacheOf(library, manual.id),
    signal,
  });
  return table ? [{ ...table.content, source: "model", doubtful: table.doubtful }] : [];
}

export const extractTable = defineTool({
  name: "extract_table",
  title: "Read a table again",
  description:
    "Reads a table afresh from the PDF, in a box and by a strategy that you choose. Use it only when get_page shows a " +
    "table as plain text, or get_table_html reports low confidence or disagrees with the page image. With a box, " +
    "whatever lines up in it is read as a table; without one, the largest table of the page is. The library is not changed.",
  input: {
    manual: manualParameter,
    page: pageParameter,
    bbox: z
      .array(z.number())
      .length(4)
      .optional()
      .describe("[left, top, right, bottom] in points from the top left of the page, as get_page gives them in JSON."),
    strategy: z
      .enum(["auto", "lines", "text", "vision"])
      .default("auto")
      .describe(
        '"lines" follows the drawn rules, "text" the white space. "vision" sends the picture to a language model, if the server has one.',
      ),
  },
  formats: ["markdown", "html", "text", "csv"],
  async run({ page, strategy, ...args }, context): Promise<ExtractedTableResult> {
    const manual = await resolveManual(context.library, args.manual);
    const stored = await resolvePage(context.library, manual, page);
    const box = args.bbox && requireBoxOnPage(stored, args.bbox);
    const file = await resolvePdf(context.library, manual);
    const { readGeometry } = await import("../ingest/reader/read-pdf.js");
    const { extractTables } = await import("../ingest/tables/extract.js");
    const { recipeOf } = await import("../indexing/recipe.js");
    const geometry = await readGeometry(file, page, context.signal, recipeOf(manual.origin).choices);
    const found: ExtractedTable[] =
      strategy === "vision"
        ? await readByVision(geometry, box, file, manual, context)
        : extractTables(geometry, strategy, box);
    const [largest, ...others] = found.toSorted((a, b) => b.cells.length - a.cells.length);
    if (!largest) {
      const advice = box
        ? "Check the box against the page image (get_page with image), or try another strategy"
        : "Give the table's bbox";
      throw new UserError(
        `The strategy "${strategy}" finds no table ${box ? "in that box of" : "on"} page ${page}. ${advice}.`,
      );
    }
    const other_tables = others.map(({ bbox }) => bbox);
    return { manual: manual.id, page, ...tableJson(largest), other_tables };
  },
  render: (result, format) => renderExtractedTable(result, format as TableForm),
});
