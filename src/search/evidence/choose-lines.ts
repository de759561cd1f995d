// Which lines of a page to quote.
import type { Element } from "../../manual/element.js";
import type { Line } from "../passages/line.js";
import { modelFit } from "../query/models.js";
import type { RankedPage } from "../rank/rank.js";
import { coverage, type LineMatch } from "../rank/wording.js";
import { quoteLine } from "./quote.js";

/** An answer tends to follow the words that announce it: a remedy its symptom, a value its name. */
const CARRY_FORWARD = 0.8;
const CARRY_BACK = 0.5;
const STEP_SHARE = 0.55;
/** A line worth less than this share of the best is not worth the agent's reading. */
const MIN_SHARE = 0.4;
/** A row with this share of the query is the row asked for. Rows with less would only invite a wrong reading. */
const EXACT_COVERAGE = 0.99;

/** The best lines that fit in `chars`, best first. There is always one, but no more of an element `quoted` before. */
export function chooseLines(ranked: RankedPage, models: string[], chars: number, quoted: Set<string>): Line[] {
  const values = spread(
    ranked.lines,
    ranked.lines.map((line) => lineValue(line, ranked, models)),
  );
  const outdone = outdoneRows(ranked, models);
  const order = ranked.lines
    .map(({ line }, at) => ({ line, value: values[at] ?? 0 }))
    .filter(({ line }) => !outdone.has(line))
    .sort((a, b) => b.value - a.value);
  const chosen: Line[] = [];
  let room = chars;
  for (const { line, value } of order) {
    if (room <= 0 || value < MIN_SHARE * (order[0]?.value ?? 0)) break;
    const cost = quoteLine(line, models).length;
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

function lineValue(line: LineMatch, { concepts, scoresOf }: RankedPage, models: string[]): number {
  const { dense = 0, late = 0 } = scoresOf(line) ?? {};
  const wording = coverage(line.texts, concepts) + 0.5 * coverage([line.own], concepts);
  return (wording + 0.2 * dense + 0.2 * late) * (modelFit(line.line.models, models) < 0 ? 0.5 : 1);
}

function spread(lines: LineMatch[], own: number[]): number[] {
  const values = [...own];
  const carry = (from: number, to: number, share: number): void => {
    const [a, b] = [lines[from]?.line, lines[to]?.line];
    if (a && b && a.place?.row === b.place?.row)
      values[to] = Math.max(values[to] ?? 0, share * (values[from] ?? 0) + (1 - share) * 0.5 * (own[to] ?? 0));
  };
  for (let at = 1; at < lines.length; at++) carry(at - 1, at, CARRY_FORWARD);
  for (let at = lines.length - 1; at > 0; at--) carry(at, at - 1, CARRY_BACK);
  // A procedure is followed whole or not at all.
  const tops = new Map<Element, number>();
  for (const [at, { line }] of lines.entries())
    tops.set(line.element, Math.max(own[at] ?? 0, tops.get(line.element) ?? 0));
  return lines.map(({ line: { element } }, at) =>
    Math.max(values[at] ?? 0, element.type === "procedure" ? STEP_SHARE * (tops.get(element) ?? 0) : 0),
  );
}
