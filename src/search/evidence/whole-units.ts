// The lines that must come with the chosen ones, since a reader would take what is quoted for all there is.
import type { ElementFinder } from "../../manual/chain.js";
import type { Element } from "../../manual/element.js";
import type { RowValue } from "../../manual/tables/rows.js";
import { quantitiesIn } from "../../text/quantities.js";
import { urgesCare } from "../../text/signal-words.js";
import { tokenize } from "../../text/tokenize.js";
import { passageLines } from "../passages/element-lines.js";
import type { PassageLine } from "../passages/passage-line.js";
import type { Concept } from "../query/concepts.js";
import type { RankedPage } from "../rank/rank.js";

/** A number with a unit. The decimal mark does not matter here, since the number is not used. */
const holdsValue = ({ text }: PassageLine): boolean =>
  /\d/.test(text) && quantitiesIn(text, ".").some(({ unit }) => unit);

const isVital = (line: PassageLine): boolean => holdsValue(line) || urgesCare(line.text);

const isProse = ({ place, element, byLanguageModel }: PassageLine): boolean =>
  !place && !byLanguageModel && (element.type === "text_block" || element.type === "procedure");

/** A value says little without the start of its step, or the words that announce it. */
function withLeadIn(line: PassageLine, prose: PassageLine[]): PassageLine[] {
  const upTo = prose.slice(0, prose.indexOf(line) + 1);
  const opening = line.element.type === "procedure" ? upTo.findLast(({ follows }) => !follows) : undefined;
  const before = upTo.at(-2);
  return [opening, before?.text.endsWith(":") ? before : undefined, line].filter((one) => one !== undefined);
}

/** The values and cautions among a procedure's lines. */
export const vitalSteps = (steps: PassageLine[]): PassageLine[] =>
  steps.filter(isVital).flatMap((line) => withLeadIn(line, steps));

/**
 * The values and cautions of each quoted procedure. Steps are not always numbered, so in plain text they are those that
 * stand between quoted lines of one section, or go on from a quoted value.
 */
export function vitalLines(lines: PassageLine[], chosen: PassageLine[]): PassageLine[] {
  const prose = lines.filter(isProse);
  const added: PassageLine[] = [];
  for (const [at, line] of prose.entries()) {
    const isShown = (other: PassageLine): boolean =>
      (chosen.includes(other) || added.includes(other)) &&
      other.element.heading_path.join() === line.element.heading_path.join();
    const before = prose[at - 1];
    const isInUnit =
      (line.element.type === "procedure" && chosen.some(({ element }) => element === line.element)) ||
      (prose.slice(0, at).some(isShown) && prose.slice(at + 1).some(isShown)) ||
      (!!before && isShown(before) && holdsValue(before));
    if (isInUnit && !chosen.includes(line) && isVital(line)) added.push(...withLeadIn(line, prose));
  }
  return added;
}

/** The footnotes whose marks stand in the quoted rows. They give the conditions under which a value holds. */
export function footnoteLines(lines: PassageLine[], chosen: PassageLine[]): PassageLine[] {
  return lines.filter(({ element, place, text }) => {
    if (place || element.type !== "table") return false;
    const note = element.footnotes.find((one) => `${one.mark} ${one.text}`.includes(text));
    // A bare number or letter would be found in any row.
    const isMarked = (row: PassageLine): boolean =>
      row.element === element && !!row.place && row.text.includes(note?.mark ?? "");
    return !!note && /[^\da-z]/i.test(note.mark) && chosen.some(isMarked);
  });
}

/**
 * The cells by which a wording asks for this row: its first, as in "4 flashes" or a fault code, and any asked numbers
 * after it, as the FMI after an SPN. There are none when the row was found by its other words.
 */
function askedKey({ place }: PassageLine, { readings, manual }: RankedPage): RowValue[] {
  const [first, ...others] = place?.row.values ?? [];
  const isAsked = ({ text }: RowValue, concepts: Concept[]): boolean => {
    const cell = tokenize(text, manual.language).map(({ term }) => term);
    const asking = concepts.filter(({ forms }) => forms.some(({ terms }) => terms.some((term) => cell.includes(term))));
    // A key without a number may be a group's name, such as "Engine", which a question has in passing.
    const isSubject = hasNumber(text) || asking.some(({ isCode }) => isCode) || asking.length >= concepts.length / 2;
    return isSubject && asking.length > cell.length / 2;
  };
  const wordings = readings.map(({ concepts }) => concepts.filter(({ isModel }) => !isModel));
  if (first?.col !== 0 || !wordings.some((concepts) => isAsked(first, concepts))) return [];
  const end = others.findIndex((cell) => !hasNumber(cell.text) || !isAsked(cell, wordings[0] ?? []));
  return [first, ...others.slice(0, end < 0 ? undefined : end)];
}

const hasNumber = (text: string): boolean => quantitiesIn(text, ".").length > 0;

/** The rows of `among` that share the key by which `row` was asked for: a code with two causes has two rows. */
export function rowsWithAskedKey(row: PassageLine, among: PassageLine[], ranked: RankedPage): PassageLine[] {
  const key = askedKey(row, ranked);
  const hasKey = ({ place }: PassageLine): boolean =>
    place?.row.path.join() === row.place?.row.path.join() &&
    key.every(({ col, text }) => place?.row.values.some((cell) => cell.col === col && cell.text === text));
  return key.length ? among.filter(hasKey) : [];
}

/** The rows of the table's parts on the pages before and after, but for the halves of a row that a break cuts. */
export async function rowsNearby({ element, place }: PassageLine, find: ElementFinder): Promise<PassageLine[]> {
  const { previous_part, next_part } = element.cross_page_context;
  const [before, after] = await Promise.all(
    [previous_part, next_part].map((id) => (id && place ? find(id) : undefined)),
  );
  const rowsOf = (part?: Element): PassageLine[] => (part ? passageLines(part).filter((line) => line.place) : []);
  const beginsCut = (part?: Element): boolean => part?.type === "table" && !!part.inherited?.split_row;
  const [earlier, later] = [rowsOf(before), rowsOf(after)];
  const halves = [beginsCut(element) && earlier.at(-1)?.place?.row, beginsCut(after) && later[0]?.place?.row];
  return [...earlier, ...later].filter((line) => !halves.includes(line.place?.row));
}
