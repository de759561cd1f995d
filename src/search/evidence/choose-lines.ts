// Which lines of a page to quote.

import type { Line } from "../passages/line.js";
import { modelFit } from "../query/models.js";
import type { RankedPage } from "../rank/rank.js";
import { coverage } from "../rank/wording.js";
import { lineValues } from "./line-values.js";
import { quoteLine } from "./quote.js";

/** A line worth less than this share of the best is not worth the agent's reading. */
const MIN_SHARE = 0.4;
/** A row with this share of the query is the row asked for. Rows with less would only invite a wrong reading. */
const EXACT_COVERAGE = 0.99;
/** Print that could not be decoded. */
const UNREADABLE = /\ufffd{4}/;

/** The best lines that fit in `chars`, best first. The best is given whatever its length, but no more of an element `quoted` before. */
export function chooseLines(ranked: RankedPage, models: string[], chars: number, quoted: Set<string>): Line[] {
  const values = lineValues(ranked, models);
  const outdone = outdoneRows(ranked, models);
  const order = ranked.lines
    .map(({ line }, at) => ({ line, value: values[at] ?? 0 }))
    .filter(({ line }) => !outdone.has(line) && !UNREADABLE.test(line.text))
    .sort((a, b) => b.value - a.value);
  const chosen: Line[] = [];
  let room = chars;
  for (const { line, value } of order) {
    if (room <= 0 || value < MIN_SHARE * (order[0]?.value ?? 0)) break;
    const cost = quoteLine(line, models, chosen).length;
    if (chosen.length && (cost > room || quoted.has(line.element.id))) continue;
    chosen.push(line);
    room -= cost;
  }
  return chosen;
}

/** The rows of a table beside one that has the whole query, and those for other models beside one for the model. */
function outdoneRows({ lines, concepts }: RankedPage, models: string[]): Set<Line> {
  const rows = lines.filter(({ line }) => line.place);
  const exact = rows.filter((row) => coverage(row.texts, concepts) >= EXACT_COVERAGE).map(({ line }) => line);
  const fitting = rows.map(({ line }) => line).filter((line) => modelFit(line.models, models) > 0);
  const isOutdone = (line: Line): boolean =>
    (exact.some(({ element }) => element === line.element) &&
      !exact.some(({ place }) => place?.row === line.place?.row)) ||
    (modelFit(line.models, models) < 0 && fitting.some(({ element }) => element === line.element));
  const outdone = rows.map(({ line }) => line).filter(isOutdone);
  return new Set(outdone.length < lines.length ? outdone : []);
}
