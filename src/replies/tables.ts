// A table in the form asked for, with the notes that the agent must read beside it.
import type { Box } from "../manual/box.js";
import { inline, quote, withoutEscapes } from "../manual/markdown.js";
import type { Table, TableContent } from "../manual/table.js";
import { csvField, escapeHtml, TABLE_FORMS, type TableForm } from "../manual/tables/forms.js";
import { stitchTable, type TableView } from "../manual/tables/stitch.js";
import { provenanceNote } from "./provenance.js";

export type ExtractedTable = TableContent & Pick<Table, "source" | "doubtful">;

type TableJson = Omit<ExtractedTable, "column_edges" | "row_styles">;

export interface ExtractedTableResult extends TableJson {
  manual: string;
  page: number;
  /** The boxes of the smaller tables that were found as well. */
  other_tables: Box[];
}

/** The public fields of a table, as extract_table and the `tables` command give them. */
export function tableJson(table: ExtractedTable): TableJson {
  const { bbox, caption, cells, footnotes, method, confidence, problems, source, doubtful } = table;
  return { bbox, caption, cells, footnotes, method, confidence, problems, source, doubtful };
}

/** `notes` are lines of Markdown. They follow the table, and keep the reply valid in its form. */
export function renderTable(table: TableView, form: TableForm, notes: string[]): string {
  const body = TABLE_FORMS[form](table);
  switch (form) {
    case "html":
      return [body, ...notes.map((note) => `<p>${escapeHtml(withoutEscapes(note))}</p>`)].join("\n");
    case "csv":
      return [body, ...notes.map((note) => csvField(`# ${withoutEscapes(note)}`))].join("\n");
    default:
      return `${form === "text" ? quote(body) : body}\n\n${notes.join("\n")}`.trim();
  }
}

/** Undefined for a table that passed validation. */
export function confidenceNote(
  { confidence, problems }: Pick<TableContent, "confidence" | "problems">,
  where: string,
): string | undefined {
  if (!problems.length) return undefined;
  return `Low confidence (${confidence}) in ${where}. ${inline(problems.join(" "))} Check the page image (get_page with image), or try extract_table with another strategy.`;
}

export function renderExtractedTable(result: ExtractedTableResult, form: TableForm): string {
  const { manual, page, bbox, method, other_tables } = result;
  const boxText = (box: Box): string => `[${box.map(Math.round).join(", ")}]`;
  const notes = [
    `${inline(manual)}, p. ${page}, bbox ${boxText(bbox)}, read by ${method}.`,
    provenanceNote(result),
    confidenceNote(result, "this reading"),
    other_tables.length > 0 && `Other tables here, to pass as bbox: ${other_tables.map(boxText).join(", ")}.`,
  ].filter((note) => typeof note === "string");
  return renderTable(result, form, notes);
}

/** The parts of a chain as one table, with a line that names their file, for the `tables` command. */
export function renderTableOfFile(file: string, parts: Table[], form: TableForm): string {
  const doubts = parts.flatMap((part) =>
    [provenanceNote(part) ?? [], part.problems.map((problem) => `Low confidence in ${part.id}. ${problem}`)].flat(),
  );
  const origin = `${inline(file)}: ${parts.map((part) => part.id).join(", ")}`;
  return renderTable(stitchTable(parts), form, [origin, ...new Set(doubts)]);
}
