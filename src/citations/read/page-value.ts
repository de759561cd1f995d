// A value of a page, with all that the page says it is for.
import type { Line } from "../../manual/lines.js";
import type { RowValue } from "../../manual/tables/rows.js";
import type { Role, Side } from "../../text/roles/role.js";
import type { UnitSymbol } from "../../text/unit-symbols.js";
import type { StatedValue } from "./stated-values.js";

/** How surely words are about a value, by where they stand. */
export const CLOSENESS = {
  /** Its own words, its row's labels and its column's headings. */
  own: 1,
  /** The rest of its sentence or row, and a line that leads up to it. */
  beside: 0.6,
  /** The caption or heading directly over it, and the earlier sentences of its paragraph. */
  over: 0.4,
  /** The other headings, and the other text of its paragraph and section. */
  far: 0.2,
};

export interface Words {
  terms: ReadonlySet<string>;
  closeness: number;
  /** Whether they are a heading or a row's label. */
  isLabel?: boolean;
}

/** What the values of one line or cell have in common. */
export interface Place {
  line: Line;
  cell?: RowValue;
  /** The words that lead up to it from the line before: "Tighten in two stages:". */
  leadIn?: string;
  /** The role that a title gives to all that stands under it: "Absolute maximum ratings". */
  titleRole: Role;
  /** The side that its row or paragraph speaks of: "above" in the row of an over-voltage fault. */
  side?: Side;
  /** Empty when it holds for any model. */
  models: string[];
  context: Words[];
  /** The values that say what it is for: the "230 V" over its column. */
  conditions: StatedValue[];
}

export interface PageValue extends StatedValue, Place {
  sentence: string;
  /** Its own unit, or those that its headings and labels state. */
  units: UnitSymbol[];
}

/** A value's own words outrank those of its label, and a tolerance is nothing else. */
export function withRoleOfLabel(value: PageValue, label: Role = {}): PageValue {
  const { role } = value;
  if (role.setting === "tolerance") return value;
  const { bound = label.bound, setting = label.setting } = role;
  return { ...value, role: { ...role, bound, setting, isLimit: role.isLimit || label.isLimit } };
}
