import { z } from "zod";
import { UserError } from "../errors.js";
import type { PageGeometry } from "../ingest/geometry/page-geometry.js";
import type { PdfFile } from "../ingest/reader/read-pdf.js";
import type { Box } from "../manual/box.js";
import { inline } from "../manual/markdown.js";
import type { Table, TableContent } from "../manual/table.js";
import type { TableForm } from "../manual/tables/forms.js";
import { provenanceNote } from "../replies/provenance.js";
import { confidenceNote, renderTable } from "../replies/tables.js";
import type { Build } from "../store/library.js";
import { manualParameter, pageParameter } from "./parameters.js";
import { resolveManual, resolvePage, resolvePdf } from "./resolve.js";
import { defineTool, type ToolContext } from "./tool.js";

type Reading = TableContent & Pick<Table, "source" | "doubtful">;

interface Result extends Omit<Reading, "column_edges" | "row_styles"> {
  manual: string;
  page: number;
  /** The boxes of the smaller tables that were found as well. */
  other_tables: Box[];
}

function boxOn({ width, height }: { width: number; height: number }, numbers: number[]): Box {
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
): Promise<Reading[]> {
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

function notesOf(result: Result): string[] {
  const { manual, page, bbox, method, other_tables } = result;
  const boxText = (box: Box): string => `[${box.map(Math.round).join(", ")}]`;
  return [
    `${inline(manual)}, p. ${page}, bbox ${boxText(bbox)}, read by ${method}.`,
    provenanceNote(result),
    confidenceNote(result, "this reading"),
    other_tables.length > 0 && `Other tables here, to pass as bbox: ${other_tables.map(boxText).join(", ")}.`,
  ].filter((note) => typeof note === "string");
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
  async run({ page, strategy, ...args }, context): Promise<Result> {
    const manual = await resolveManual(context.library, args.manual);
    const stored = await resolvePage(context.library, manual, page);
    const box = args.bbox && boxOn(stored, args.bbox);
    const file = await resolvePdf(context.library, manual);
    const { readGeometry } = await import("../ingest/reader/read-pdf.js");
    const { extractTables } = await import("../ingest/tables/extract.js");
    const { recipeOf } = await import("../indexing/recipe.js");
    const geometry = await readGeometry(file, page, context.signal, recipeOf(manual.origin).choices);
    const found: Reading[] =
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
    const { bbox, cells, caption, footnotes, method, confidence, problems, source, doubtful } = largest;
    const other_tables = others.map((table) => table.bbox);
    return {
      manual: manual.id,
      page,
      bbox,
      caption,
      cells,
      footnotes,
      method,
      confidence,
      problems,
      source,
      doubtful,
      other_tables,
    };
  },
  render: (result, format) => renderTable(result, format as TableForm, notesOf(result)),
});
