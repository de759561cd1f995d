import { z } from "zod";
import { UserError } from "../errors.js";
import { followChain, seriesNeighbours } from "../manual/chain.js";
import { pageOfId } from "../manual/element-base.js";
import { inline } from "../manual/markdown.js";
import type { Table } from "../manual/table.js";
import type { TableForm } from "../manual/tables/forms.js";
import { bodyRows, keepRows, matchingRows } from "../manual/tables/select.js";
import { stitchTable } from "../manual/tables/stitch.js";
import { renderStitchedTable, type StitchedTableResult, stitchedTableJson } from "../replies/stitched-table.js";
import { findElement } from "../store/elements.js";
import type { Build, LibraryReader } from "../store/library.js";
import { manualParameter, shortText } from "./parameters.js";
import { resolveManual, resolvePage } from "./resolve.js";
import { defineTool } from "./tool.js";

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
  async run(args, { library }): Promise<StitchedTableResult> {
    const manual = await resolveManual(library, args.manual);
    const asked = await resolveTable(library, manual, args.table_id);
    const find = (id: string): ReturnType<typeof findElement> => findElement(library, manual, id);
    const parts = (args.stitch ? await followChain(asked, find) : [asked]) as StitchedTableResult["parts"];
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
    const rows = matchingRows(whole, args.rows, manual.language);
    return {
      ...result,
      table: keepRows(whole, rows),
      filter: { text: args.rows, matched: rows.length, total: bodyRows(whole).length },
    };
  },
  render: (result, format) => renderStitchedTable(result, format as TableForm),
  json: stitchedTableJson,
});
