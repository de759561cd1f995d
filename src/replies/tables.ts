// A table as a reply: in the form asked for, with what the agent must know about it, and in parts that each stand alone.
import { inline, quote } from "../manual/markdown.js";
import type { TableContent } from "../manual/table.js";
import { csvField, escapeHtml, TABLE_FORMS, type TableForm } from "../manual/tables/forms.js";
import { bodyRows, keepRows } from "../manual/tables/select.js";
import type { TableView, WholeTable } from "../manual/tables/stitch.js";
import { MAX_PART_CHARS } from "./limits.js";

/** `notes` are lines of Markdown. They follow the table, and keep the reply valid in its form. */
export function renderTable(table: TableView, form: TableForm, notes: string[]): string {
  const body = TABLE_FORMS[form](table);
  switch (form) {
    case "html":
      return [body, ...notes.map((note) => `<p>${escapeHtml(note)}</p>`)].join("\n");
    case "csv":
      return [body, ...notes.map((note) => csvField(`# ${note}`))].join("\n");
    default:
      return `${form === "text" ? quote(body) : body}\n\n${notes.join("\n")}`.trim();
  }
}

/** Cuts a long table between rows. Each part has the header, and the groups that its rows are in. */
export function inParts<Part>(table: WholeTable, write: (part: WholeTable) => Part): Part[] {
  const cut = (rows: number[], part: WholeTable): Part[] => {
    const written = write(part);
    const length = (typeof written === "string" ? written : JSON.stringify(written)).length;
    if (length <= MAX_PART_CHARS || rows.length < 2) return [written];
    const size = Math.ceil(rows.length / Math.ceil(length / (MAX_PART_CHARS * 0.85)));
    const pieces = Array.from({ length: Math.ceil(rows.length / size) }, (_, i) =>
      rows.slice(i * size, (i + 1) * size),
    );
    return pieces.flatMap((piece) => cut(piece, keepRows(table, piece)));
  };
  return cut(bodyRows(table), table);
}

/** Undefined for a table that passed validation. */
export function confidenceNote(
  { confidence, problems }: Pick<TableContent, "confidence" | "problems">,
  where: string,
): string | undefined {
  if (!problems.length) return undefined;
  return `Low confidence (${confidence}) in ${where}. ${inline(problems.join(" "))} Check the page image (get_page with image), or try extract_table with another strategy.`;
}
