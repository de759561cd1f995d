// Where a claim's value stands on a page, and whether it has the claimed unit there.

import { findPrinted } from "../codes/find-printed.js";
import { compareSpelling } from "../text/codes/spelling.js";
import type { Quantity } from "../text/quantities.js";
import type { UnitSymbol } from "../text/unit-symbols.js";
import { unitsAgree } from "../text/units.js";
import type { Value } from "../text/values.js";
import type { Place } from "./places.js";

export interface ValueMatch {
  place: Place;
  /** The value as the page prints it. */
  printed: string;
  /** The units that it has there; empty when the page states none. */
  units: UnitSymbol[];
  role?: Quantity["role"];
}

export function unitsOf(value: Value, place: Place): UnitSymbol[] {
  return value.kind === "number" && value.unit ? [value.unit] : (place.impliedUnits.get(value) ?? []);
}

export function hasUnit(units: UnitSymbol[], unit: UnitSymbol): boolean {
  return units.some((other) => unitsAgree(other, unit));
}

export function matchesOf(value: Value, places: Place[]): ValueMatch[] {
  return places.flatMap((place) =>
    value.kind === "code" ? codeMatches(value.text, place) : numberMatches(value, place, places),
  );
}

function numberMatches(claimed: Quantity, place: Place, places: Place[]): ValueMatch[] {
  const [low, high] = claimed.amounts;
  return place.values
    .filter((value): value is Quantity => value.kind === "number")
    .filter(({ amounts }) => {
      if (high === undefined) return amounts.some((amount) => amount === low);
      if (amounts.length === 2) return amounts[0] === low && amounts[1] === high;
      // A range may stand as a least and a greatest value in one row or sentence.
      return amounts[0] === low && places.some((other) => sharesLine(other, place) && hasAmount(other, high));
    })
    .map((value) => ({ place, printed: value.text, units: unitsOf(value, place), role: value.role }));
}

const sharesLine = (one: Place, other: Place): boolean => one === other || (one.line === other.line && !!one.line.row);

function hasAmount({ values }: Place, amount: number): boolean {
  return values.some((value) => value.kind === "number" && value.amounts.length === 1 && value.amounts[0] === amount);
}

function codeMatches(code: string, place: Place): ValueMatch[] {
  const inRow = place.impliedCodes.filter((other) => compareSpelling(code, other) === "same");
  const inText = findPrinted(place.text, code).filter(({ text }) => compareSpelling(code, text) !== "padded");
  return [...inRow, ...inText.map(({ text }) => text)].map((printed) => ({ place, printed, units: [] }));
}
