// The values of a page that could have been given in place of the claimed one.
import type { PageValue } from "../read/page-value.js";
import { isRange, isSpelled, type StatedValue } from "../read/stated-values.js";
import { isOfKind, isRestated, matchOf } from "./amounts.js";
import { holdsFor, type Question } from "./question.js";
import { roleConflict } from "./roles.js";

/** A count is not mistaken for a catalogue number, which has more digits than this beyond its own. */
const MAX_EXTRA_DIGITS = 2;

export function rivalsOf({ claimed, model, companions }: Question, own: PageValue, values: PageValue[]): PageValue[] {
  // A tolerance stands or falls with its value.
  if (claimed.toleranceOf && own.toleranceOf) return [];
  const alike = values.filter((other) => holdsFor(other, model) && couldBeTakenFor(claimed, own, other));
  const agreeing = [own, ...alike.filter((other) => saysTheSame(claimed, other))];
  return alike.filter(
    (other) =>
      !agreeing.some((one) => isOneMeasurement(one, other)) &&
      !companions.some((companion) => isAccountedFor(other, companion, claimed, own)),
  );
}

/** The values of other kinds in the same table column or list. They are rivals only if the claim describes them. */
export function neighboursOf({ companions }: Question, own: PageValue, values: PageValue[]): PageValue[] {
  return values.filter(
    (other) =>
      other.line.element === own.line.element &&
      other.cell?.col === own.cell?.col &&
      other.statement !== own.statement &&
      !other.isLabel &&
      !other.measurement.isCondition &&
      other.units.length > 0 &&
      !companions.some((companion) => matchOf(companion, other)),
  );
}

/** Cells with the same text share their reading, so the place counts too. */
export function isOneMeasurement(one: PageValue, other: PageValue): boolean {
  return one.measurement === other.measurement && one.line === other.line && one.cell === other.cell;
}

function saysTheSame(claimed: StatedValue, printed: PageValue): boolean {
  const match = matchOf(claimed, printed);
  if (!match || match.unit === "different") return isRestated(claimed, printed);
  return !roleConflict(claimed.role, match, isRange(claimed))?.isOpposite;
}

/** A value that the statement also names is no rival, unless the page has the two the other way round. */
function isAccountedFor(other: PageValue, companion: StatedValue, claimed: StatedValue, own: PageValue): boolean {
  if (matchOf(companion, other)?.unit !== "same") return false;
  const isAlongside = other.sentence === own.sentence && other.units[0] === own.units[0];
  return !isAlongside || companion.value.start < claimed.value.start === other.value.start < own.value.start;
}

function couldBeTakenFor(claimed: StatedValue, own: PageValue, other: PageValue): boolean {
  const isInTable = !!own.cell && other.line.element === own.line.element;
  const fillsCell = isInTable && !other.units.length && other.value.text === other.cell?.text;
  const isInRow = isInTable && other.line === own.line;
  const isInColumn = isInTable && other.cell?.col === own.cell?.col;
  // One identifier of a row is easily given for another, whatever its form. The first names the row.
  const isOtherIdentifier = fillsCell && isInRow && !own.units.length && other.cell !== own.line.row?.values[0];
  if (own.value.kind === "code") return isOfKind(claimed, other) || (isOtherIdentifier && isIdentifier(other));
  if (other.value.kind === "code" || (other.isLabel && !own.isLabel && !isOtherIdentifier)) return false;
  if (isSpelled(other) && !other.units.length && !countsTheSame(other, [claimed, own])) return false;
  if (own.units.length) return isOfKind(claimed, other) || (fillsCell && isInColumn);
  // A table's figure competes with any number that is none itself: one in a heading, a label or a sentence.
  const isFigure = ({ line, cell, value, isLabel }: PageValue): boolean =>
    line.kind === "row" && !isLabel && value.text === cell?.text;
  if (isFigure(other) && !isFigure(own) && isOfKind(claimed, other)) return true;
  // Otherwise a page is too full of bare numbers, and only those in a like place compete.
  if (isInTable && !isInRow && !isInColumn) return false;
  const isLikePlace = other.line.element === own.line.element || !!other.cell === !!own.cell;
  const isLikeSize = Math.abs(digitsOf(other) - digitsOf(own)) <= MAX_EXTRA_DIGITS;
  const hasUnit = claimed.value.kind === "number" && !!claimed.value.unit;
  if (!hasUnit && !countsTheSame(other, [claimed, own]) && !(isLikePlace && isLikeSize)) return false;
  return isOfKind(claimed, other) || (isInTable && isOfKind(own, other));
}

const countsTheSame = ({ nextWord }: StatedValue, values: StatedValue[]): boolean =>
  !!nextWord && values.some((value) => value.nextWord === nextWord);

const digitsOf = ({ value }: PageValue): number =>
  value.kind === "number" ? `${Math.trunc(Math.abs(value.amounts[0] ?? 0))}`.length : 0;

const isIdentifier = (one: PageValue): boolean => one.value.kind === "code" || digitsOf(one) > MAX_EXTRA_DIGITS + 1;
