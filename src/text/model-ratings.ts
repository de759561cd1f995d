// Some machines have no name but their rating: "the 7.5 HP", "HP 3 - 5,5 - 7,5".
import type { Span } from "./span.js";
import type { UnitSymbol } from "./unit-symbols.js";
import { spellingsOf } from "./units.js";
import { anyOf, wholeWord } from "./word-lists.js";

export interface Rating {
  amount: number;
  unit: UnitSymbol;
}

export interface RatingList extends Span {
  unit: UnitSymbol;
  /** The lowest and highest amount of each member. They are the same unless a dash or "to" joins two amounts. */
  ranges: [low: number, high: number][];
}

/** The units of power and capacity by which machines are sold. */
const RATING_UNITS: UnitSymbol[] = ["hp", "PS", "kW", "kVA", "ton"];

const UNIT = anyOf(RATING_UNITS.flatMap((unit) => spellingsOf(unit)));
/** No rating has a thousands separator, so a comma before one or two digits is a decimal mark in every language. */
const AMOUNT = String.raw`\d{1,4}(?:[.,]\d{1,2})?(?!\d)`;
const TO = String.raw`\s?(?:[-–~]|${wholeWord((of) => of.quantities?.to)})\s?`;
const AND = String.raw`(?:, |\s?[/&]\s?|,? ${wholeWord((of) => [of.grammar?.and, of.grammar?.or])} )`;
const AMOUNTS = `${AMOUNT}(?:(?:${TO}|${AND})${AMOUNT})*`;
const LIST = new RegExp(
  String.raw`(?<![\p{L}\p{N}]|\d[.,])(?:(${AMOUNTS})[ -]?(${UNIT})(?!\p{L})|(${UNIT}) ?(${AMOUNTS}))`,
  "giu",
);
const [RANGE_SPLIT, MEMBER_SPLIT] = [new RegExp(TO, "iu"), new RegExp(AND, "iu")];

const unitSpelled = (written: string): UnitSymbol | undefined =>
  RATING_UNITS.find((unit) => spellingsOf(unit).some((spelling) => spelling.toLowerCase() === written.toLowerCase()));

/** The ratings of a text, with the unit before or after them. Those that share one unit are one list. */
export function ratingListsIn(text: string): RatingList[] {
  return [...text.matchAll(LIST)].flatMap(
    ({ 0: written, 1: leading, 2: unitAfter, 3: unitBefore, 4: trailing, index }) => {
      const unit = unitSpelled(unitAfter ?? unitBefore ?? "");
      const ranges = (leading ?? trailing ?? "").split(MEMBER_SPLIT).flatMap((member) => {
        const amounts = member.split(RANGE_SPLIT).map((amount) => Number(amount.replace(",", ".")));
        // Three amounts or more with dashes between them are a list.
        const [low = 0, high = low] = amounts;
        return amounts.length > 2
          ? amounts.map((amount): [number, number] => [amount, amount])
          : [[low, high] as [number, number]];
      });
      return unit ? { text: written, start: index, end: index + written.length, unit, ranges } : [];
    },
  );
}

/** The rating that a name is, if it is one and no more. */
export function ratingOf(name: string): Rating | undefined {
  const [list] = ratingListsIn(name);
  const [[low, high] = [], ...others] = list?.ranges ?? [];
  return list?.text === name && low !== undefined && low === high && !others.length
    ? { amount: low, unit: list.unit }
    : undefined;
}
