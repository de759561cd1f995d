import { z } from "zod";
import { UserError } from "../errors.js";
import { followChain, seriesNeighbours } from "../manual/chain.js";
import { pageOfId } from "../manual/element-base.js";
import { renderEnrichment } from "../manual/enrichment.js";
import { inline, quote } from "../manual/markdown.js";
import type { Table } from "../manual/table.js";
import type { TableForm } from "../manual/tables/forms.js";
import { bodyRows, keepRows, matchingRows } from "../manual/tables/select.js";
import { stitchTable, type WholeTable } from "../manual/tables/stitch.js";
import { provenanceNote } from "../replies/provenance.js";
import { confidenceNote, inParts, renderTable } from "../replies/tables.js";
import { findElement } from "../store/elements.js";
import type { Build, LibraryReader } from "../store/library.js";
import { manualParameter, shortText } from "./parameters.js";
import { resolveManual, resolvePage } from "./resolve.js";
import { defineTool } from "./tool.js";

interface Result {
  manual: string;
  asked: Table;
  /** The parts that were stitched; only `asked` when stitching is off. */
  parts: [Table, ...Table[]];
  table: WholeTable;
  filter?: { text: string; matched: number; total: number };
  series: Table[];
}

const MAX_TITLE_CHARS = 60;

async function resolveTable(library: LibraryReader, manual: Build, id: string): Promise<Table> {
  const missing = `No table "${inline(id.slice(0, MAX_TITLE_CHARS))}" in ${inline(manual.id)}.`;
  const number = pageOfId(id);
  if (number === undefined)
    throw new UserError(`${missing} An id looks like table-25-1; search_manual and get_page give them.`);
  const tables = (await resolvePage(library, manual, number)).elements.filter((element) => element.type === "table");
  const table = tables.find((candidate) => candidate.id === id);
  if (table) return table;
  const named = tables.map(({ id, title }) => (title ? `${id} (${inline(title.slice(0, MAX_TITLE_CHARS))})` : id));
  throw new UserError(
    `${missing} Page ${number} has ${named.join(", ") || "no table"}; get_page lists a page's elements, and extract_table reads a table that was missed.`,
  );
}

const modelsOf = (parts: Table[]): string[] => [...new Set(parts.flatMap((part) => part.model_applicability))];
const warningsOf = (parts: Table[]): string[] => [...new Set(parts.flatMap((part) => part.warnings))];

function provenanceOf(parts: Table[]): Pick<Table, "source" | "doubtful"> {
  return {
    source: parts.find((part) => part.source !== "text")?.source ?? "text",
    doubtful: parts.flatMap((part) => part.doubtful ?? []),
  };
}

function identityOf({ manual, asked, parts, table: { pages } }: Result): string {
  const [first, last] = [pages[0], pages.at(-1)];
  const models = modelsOf(parts);
  return [
    `${asked.id} of ${inline(manual)}, ${first === last ? `p. ${first}` : `pp. ${first}-${last}`}`,
    inline(parts[0].heading_path.join(" > ")),
    models.length > 0 && `models ${inline(models.join(", "))}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function filterNote({ text, matched, total }: NonNullable<Result["filter"]>): string {
  return matched
    ? `${matched} of ${total} rows hold "${inline(text)}".`
    : `No row of ${total} holds "${inline(text)}". Words and numbers must match whole; leave out rows to see them all.`;
}

function notesOf(result: Result, shown: WholeTable, form: TableForm): string[] {
  const { parts, filter, series } = result;
  const inView = parts.filter((part) => shown.row_pages.includes(pageOfId(part.id) ?? 0));
  const others = [parts[0].cross_page_context.previous_part, parts.at(-1)?.cross_page_context.next_part].filter(
    Boolean,
  );
  const alike = series.map(({ id, model_applicability: models }) =>
    models.length ? `${id} (${inline(models.join(", "))})` : id,
  );
  const warnings = warningsOf(inView);
  const sentences = form === "text" && !filter && parts.length === 1 ? parts[0].enrichment?.prose : undefined;
  return [
    identityOf(result),
    filter && filterNote(filter),
    others.length > 0 &&
      `This is one page of the table, next to ${others.join(" and ")}. Set stitch to true for all of it.`,
    alike.length > 0 && `Tables of the same form, not part of this one: ${alike.join(", ")}.`,
    warnings.length > 0 && `Warnings apply: ${warnings.join(", ")}. Read them with get_page.`,
    provenanceNote(provenanceOf(inView), shown.cells.map((cell) => cell.text).join("\n")),
    ...inView.flatMap((part) => [confidenceNote(part, part.id), part.enrichment?.vision && renderEnrichment(part)]),
    sentences && `${provenanceNote({ source: "model" })}\n${quote(sentences.join("\n"))}`,
  ].filter((note) => typeof note === "string");
}

function jsonOf({ manual, asked, parts, table, filter, series }: Result, shown: WholeTable): object {
  const visions = parts.flatMap(({ id, enrichment }) =>
    enrichment?.vision ? [{ table_id: id, source: "model", ...enrichment.vision }] : [],
  );
  return {
    manual,
    table_id: asked.id,
    table_ids: parts.map((part) => part.id),
    pages: table.pages,
    caption: table.caption,
    heading_path: parts[0].heading_path,
    model_applicability: modelsOf(parts),
    cells: shown.cells,
    row_pages: shown.row_pages,
    footnotes: table.footnotes,
    rows_matched: filter?.matched,
    series: series.map(({ id }) => id),
    warnings: warningsOf(parts),
    confidence: Math.min(...parts.map((part) => part.confidence)),
    problems: [...new Set(parts.flatMap((part) => part.problems))],
    ...provenanceOf(parts),
    vision: visions.length ? visions : undefined,
  };
}

export const getTableHtml = defineTool({
  name: "get_table_html",
  title: "Get a table",
  description:
    "Returns a table with its header, spans, groups and footnotes. A table that runs over several pages comes as one, " +
    "from the id of any part, and each row says which page it is on. Use it when a hit names a table and you need more " +
    "than the row shown: to compare rows, or to be sure which column a value is in. Set rows to get only the rows you " +
    'need. The format "text" gives each row as a line with all its headings, which is the hardest to misread. ' +
    "A long table comes in parts, each with the header.",
  input: {
    manual: manualParameter,
    table_id: shortText.describe("A table's id, such as table-25-1, from search_manual or get_page."),
    stitch: z.boolean().default(true).describe("Join the parts on other pages. False gives this page's part alone."),
    rows: shortText
      .optional()
      .describe(
        'Keeps the rows that hold all these words and numbers, whole, such as "hydraulic capacity" or "SPN 5745". Separate alternatives with "|".',
      ),
  },
  formats: ["html", "markdown", "text", "csv"],
  async run(args, { library }): Promise<Result> {
    const manual = await resolveManual(library, args.manual);
    const asked = await resolveTable(library, manual, args.table_id);
    const find = (id: string): ReturnType<typeof findElement> => findElement(library, manual, id);
    const parts = (args.stitch ? await followChain(asked, find) : [asked]) as Result["parts"];
    const neighbours = await Promise.all([...new Set(parts.flatMap(seriesNeighbours))].map(find));
    const whole = stitchTable(parts);
    const result = {
      manual: manual.id,
      asked,
      parts,
      table: whole,
      series: neighbours.filter((element) => element?.type === "table"),
    };
    if (!args.rows) return result;
    const rows = matchingRows(whole, args.rows);
    return {
      ...result,
      table: keepRows(whole, rows),
      filter: { text: args.rows, matched: rows.length, total: bodyRows(whole).length },
    };
  },
  render: (result, format) =>
    inParts(result.table, (part) => renderTable(part, format as TableForm, notesOf(result, part, format as TableForm))),
  json: (result) => inParts(result.table, (part) => jsonOf(result, part)),
});
