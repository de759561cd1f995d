// The two requests about a table's cells: one for its description, and one for a sentence for each row.
import { z } from "zod";
import type { ChatRequest, ImagePart } from "../../inference/openai/chat-request.js";
import { quotedData } from "../../inference/openai/quoted-data.js";
import { textTokens } from "../../inference/openai/tokens.js";
import type { Page } from "../../manual/page.js";
import type { Table } from "../../manual/table.js";
import { tableHtml } from "../../manual/tables/forms.js";
import { rowProse, tableRows } from "../../manual/tables/rows.js";
import { Description } from "./page-request.js";

const DESCRIPTION_TOKENS = 180;
/** Sentences run about half as long again as our own rows. */
const PROSE_GROWTH = 1.5;
/** Longer prose would time out or be cut off, and be paid for again by every run. */
const MAX_PROSE_TOKENS = 6000;

const TableDescription = Description.extend({ related_figures: z.array(z.string()) });
type TableDescription = z.infer<typeof TableDescription>;

const Prose = z.object({ sentences: z.array(z.string()) });

export function descriptionRequest(
  table: Table,
  page: Page,
  { model, image }: { model: string; image: ImagePart },
): ChatRequest<TableDescription> {
  const figures = page.elements.flatMap((figure) =>
    figure.type === "figure" ? `${figure.id} ${figure.caption ?? ""}` : [],
  );
  const parts = [image, quotedData("table", tableHtml(table)), quotedData("figures", figures.join("\n"))];
  return { model, prompt: "describe-table", schema: TableDescription, parts, replyTokens: DESCRIPTION_TOKENS };
}

/** Undefined for a table with no rows, or with too much in them. */
export function proseRequest(table: Table, model: string): ChatRequest<z.infer<typeof Prose>> | undefined {
  const rows = tableRows(table)
    .map((row) => rowProse(row).replace(/\s+/g, " "))
    .join("\n");
  const parts = [quotedData("table", tableHtml(table)), quotedData("rows", rows)];
  const replyTokens = Math.ceil(textTokens(rows) * PROSE_GROWTH);
  if (!rows || replyTokens > MAX_PROSE_TOKENS) return undefined;
  return { model, prompt: "flatten-table", schema: Prose, parts, replyTokens };
}
