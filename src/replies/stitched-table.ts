// The reply of get_table_html: a table joined across pages, in parts that can each be read alone.
import { pageOfId } from "../manual/element-base.js";
import { renderEnrichment } from "../manual/enrichment.js";
import { inline, quote } from "../manual/markdown.js";
import type { Table } from "../manual/table.js";
import type { TableForm } from "../manual/tables/forms.js";
import { bodyRows, keepRows } from "../manual/tables/select.js";
import type { WholeTable } from "../manual/tables/stitch.js";
import { dotted } from "./format.js";
import { MAX_PART_CHARS } from "./limits.js";
import { mergedProvenance, provenanceNote } from "./provenance.js";
import { confidenceNote, renderTable } from "./tables.js";

/** A long table is cut to fill this share of each part, which leaves room for the repeated header and for long rows. */
const PART_FILL = 0.85;

export interface StitchedTableResult {
  manual: string;
  asked: Table;
  /** The parts that were stitched; only `asked` when stitching is off. */
  parts: [Table, ...Table[]];
  table: WholeTable;
  filter?: { text: string; matched: number; total: number };
  series: Table[];
}

export function renderStitchedTable(result: StitchedTableResult, form: TableForm): string[] {
  return inParts(result.table, (part) => renderTable(part, form, notesOf(result, part, form)));
}

export function stitchedTableJson(result: StitchedTableResult): object[] {
  return inParts(result.table, (part) => jsonOf(result, part));
}

/** Cuts a long table between rows. Each part has the header, and the groups that its rows are in. */
export function inParts<Part>(table: WholeTable, write: (part: WholeTable) => Part): Part[] {
  const cut = (rows: number[], part: WholeTable): Part[] => {
    const written = write(part);
    const length = (typeof written === "string" ? written : JSON.stringify(written)).length;
    if (length <= MAX_PART_CHARS || rows.length < 2) return [written];
    const size = Math.ceil(rows.length / Math.ceil(length / (MAX_PART_CHARS * PART_FILL)));
    const pieces = Array.from({ length: Math.ceil(rows.length / size) }, (_, i) =>
      rows.slice(i * size, (i + 1) * size),
    );
    return pieces.flatMap((piece) => cut(piece, keepRows(table, piece)));
  };
  return cut(bodyRows(table), table);
}

const modelsOf = (parts: Table[]): string[] => [...new Set(parts.flatMap((part) => part.model_applicability))];
const warningsOf = (parts: Table[]): string[] => [...new Set(parts.flatMap((part) => part.warnings))];

function headLine({ manual, asked, parts, table: { pages } }: StitchedTableResult): string {
  const [first, last] = [pages[0], pages.at(-1)];
  const models = modelsOf(parts);
  return dotted([
    `${asked.id} of ${inline(manual)}, ${first === last ? `p. ${first}` : `pp. ${first}-${last}`}`,
    inline(parts[0].heading_path.join(" > ")),
    models.length > 0 && `models ${inline(models.join(", "))}`,
  ]);
}

function filterNote({ text, matched, total }: NonNullable<StitchedTableResult["filter"]>): string {
  return matched
    ? `${matched} of ${total} rows hold "${inline(text)}".`
    : `No row of ${total} holds "${inline(text)}". Words and numbers must match whole; leave out rows to see them all.`;
}

function notesOf(result: StitchedTableResult, shown: WholeTable, form: TableForm): string[] {
  const { parts, filter, series } = result;
  const inView = parts.filter((part) => shown.row_pages.includes(pageOfId(part.id) ?? 0));
  const adjacentParts = [parts[0].cross_page_context.previous_part, parts.at(-1)?.cross_page_context.next_part].filter(
    Boolean,
  );
  const sameForm = series.map(({ id, model_applicability: models }) =>
    models.length ? `${id} (${inline(models.join(", "))})` : id,
  );
  const warnings = warningsOf(inView);
  const sentences = form === "text" && !filter && parts.length === 1 ? parts[0].enrichment?.prose : undefined;
  return [
    headLine(result),
    filter && filterNote(filter),
    adjacentParts.length > 0 &&
      `This is one page of the table, next to ${adjacentParts.join(" and ")}. Set stitch to true for all of it.`,
    sameForm.length > 0 && `Tables of the same form, not part of this one: ${sameForm.join(", ")}.`,
    warnings.length > 0 && `Warnings apply: ${warnings.join(", ")}. Read them with get_page.`,
    provenanceNote(mergedProvenance(inView), shown.cells.map((cell) => cell.text).join("\n")),
    ...inView.flatMap((part) => [confidenceNote(part, part.id), part.enrichment?.vision && renderEnrichment(part)]),
    sentences && `${provenanceNote({ source: "model" })}\n${quote(sentences.join("\n"))}`,
  ].filter((note) => typeof note === "string");
}

function jsonOf({ manual, asked, parts, table, filter, series }: StitchedTableResult, shown: WholeTable): object {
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
    ...mergedProvenance(parts),
    vision: visions.length ? visions : undefined,
  };
}
