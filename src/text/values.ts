// The quantities and codes of a text. A claim and a page are read by the same rules.

import { type Code, codesIn } from "./codes/find-codes.js";
import type { DecimalMark } from "./numbers.js";
import { type Quantity, quantitiesIn } from "./quantities.js";
import { blankOut, PLACEHOLDER } from "./span.js";

export type Value = Quantity | Code;

export function readValues(text: string, mark: DecimalMark): Value[] {
  const codes = codesIn(text, mark);
  const quantities = quantitiesIn(blankOut(text, codes, PLACEHOLDER), mark);
  return [...codes, ...quantities].sort((a, b) => a.start - b.start);
}
