// The result for one value of a claim. The fields are those of the JSON reply.
import type { Source } from "../manual/element-base.js";
import type { Value } from "../text/values.js";

/** The verdict that each status leads to. */
export const VERDICT_OF = {
  found: "supported",
  ambiguous: "uncertain",
  subject_unconfirmed: "uncertain",
  role_unconfirmed: "uncertain",
  unit_unstated: "uncertain",
  doubtful: "uncertain",
  unchecked: "uncertain",
  not_found: "not_supported",
  wrong_unit: "not_supported",
  other_model: "not_supported",
  other_row: "not_supported",
  other_role: "not_supported",
} as const;

export type Status = keyof typeof VERDICT_OF;

export interface Quoted {
  page: number;
  element_id: string;
  /** The row with its headings, or the sentence. */
  text: string;
  /** The value that is meant, as printed, and the headings of its column. */
  value: string;
  column?: string;
  /** The models that it is for; empty when the manual does not narrow it. */
  models: string[];
  source: Source;
}

export interface CheckedValue {
  value: string;
  kind: Value["kind"];
  /** Whether the number or code is on the page at all. `status` says whether it is the right one. */
  found: boolean;
  status: Status;
  /** What is amiss, in words. */
  problem?: string;
  /** The value as printed, when the claim gives it in another unit. */
  converted_from?: string;
  stands_in?: Quoted;
  /** Where the page gives what the claim speaks of, when that is not where the value stands. */
  better_fit?: Quoted;
  /** Other values that the claim's words fit about as well. */
  rivals?: Quoted[];
}
