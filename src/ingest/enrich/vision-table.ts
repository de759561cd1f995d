// Has a model transcribe a table from its image, and checks the transcript against the page's text.
import { z } from "zod";
import type { ChatRequest, ImagePart } from "../../inference/openai/chat-request.js";
import type { Cell } from "../../manual/cell.js";
import type { VisionReading } from "../../manual/enrichment.js";
import { rowProse, tableRows } from "../../manual/tables/rows.js";
import type { ExactToken } from "../../text/exact-tokens.js";
import { exactKeys, exactTokens, numbersIn } from "../../text/exact-tokens.js";
import { tally } from "../../text/tally.js";

/** More than any printed table has. It bounds the work that a wild span can cause. */
const MAX_COLUMNS = 100;
const MAX_NAMED_VALUES = 8;
/** A dense page of table, at about 20 tokens of JSON a cell. */
const REPLY_TOKENS = 4000;

const Rows = z.array(
  z.object({
    cells: z.array(z.object({ text: z.string(), rowspan: z.number(), colspan: z.number(), header: z.boolean() })),
  }),
);
const Transcript = z.object({ rows: Rows.refine(placeCells, "the cells do not form a grid") });
type Transcript = z.infer<typeof Transcript>;

export function transcriptRequest(model: string, image: ImagePart): ChatRequest<Transcript> {
  return { model, prompt: "read-table", schema: Transcript, parts: [image], replyTokens: REPLY_TOKENS };
}

/** The transcript, checked against the text that the page has in the same place. Undefined when it holds no table. */
export function checkTranscript({ rows }: Transcript, pageText: string): VisionReading | undefined {
  const cells = placeCells(rows) ?? [];
  if (!cells.some(({ text }) => text)) return undefined;
  const printed = exactTokens(pageText);
  const doubtful = unconfirmedTexts(cells, printed);
  const read = new Set(cells.flatMap(({ text }) => exactKeys(text)));
  const missed = [
    ...new Set(printed.flatMap(({ kind, key, text }) => (kind === "number" && !read.has(key) ? text : []))),
  ];
  const problems = [
    !printed.length && "The page has no text here, so no value could be checked.",
    missed.length && `The page's text has numbers that this reading lacks: ${listValues(missed)}.`,
  ].filter((problem) => typeof problem === "string");
  return { cells, rows: tableRows({ cells }).map(rowProse), doubtful, problems };
}

/**
 * The texts of the cells that have a word which the page lacks, or a number more often than the page has it.
 * A cell that wraps is interleaved with its neighbours in the page's text, so order cannot be checked.
 */
function unconfirmedTexts(cells: Cell[], printed: ExactToken[]): string[] {
  const unusedCounts = tally(printed.map(({ key }) => key));
  for (const { key } of cells.flatMap(({ text }) => numbersIn(text)))
    unusedCounts.set(key, (unusedCounts.get(key) ?? 0) - 1);
  const isDoubtful = (text: string): boolean => exactKeys(text).some((key) => (unusedCounts.get(key) ?? -1) < 0);
  return [...new Set(cells.map(({ text }) => text))].filter((text) => isDoubtful(text) || /\d\?|\?\d|^\?+$/.test(text));
}

function listValues(values: string[]): string {
  const more = values.length - MAX_NAMED_VALUES;
  return `${values.slice(0, MAX_NAMED_VALUES).join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}

/** Lays the rows out as HTML would. Undefined unless the cells fill a rectangle, with no hole and no overlap. */
function placeCells(rows: z.infer<typeof Rows>): Cell[] | undefined {
  const cells: Cell[] = [];
  /** For each column, the first row that no cell covers yet. */
  const freeFrom: number[] = [];
  for (const [row, { cells: written }] of rows.entries()) {
    let col = 0;
    for (const { text, rowspan, colspan, header } of written) {
      while ((freeFrom[col] ?? 0) > row) col++;
      const isSpan = [rowspan, colspan].every((span) => Number.isInteger(span) && span >= 1);
      if (!isSpan || col + colspan > MAX_COLUMNS) return undefined;
      cells.push({ row, col, rowspan, colspan, text: text.trim(), header });
      for (const end = col + colspan; col < end; col++) {
        if ((freeFrom[col] ?? 0) !== row) return undefined;
        freeFrom[col] = row + rowspan;
      }
    }
  }
  return freeFrom.every((row) => row === rows.length) ? cells : undefined;
}
