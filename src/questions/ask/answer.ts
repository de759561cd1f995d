// The reply of `ask`. The fields are those of its JSON.

import type { ClaimCheck } from "../../citations/check-claim.js";
import type { CheckedValue } from "../../citations/checked-value.js";
import type { Source } from "../../manual/element-base.js";
import type { MappedQuestion } from "../decompose/decompose.js";

export interface Citation {
  manual: string;
  page: number;
  page_label: string | null;
  element_id: string;
  source: Source;
}

/** An element in the manual's own words. */
export interface Quotation extends Citation {
  text: string;
  doubtful?: string[];
}

export interface Statement {
  /** Null when it is withheld, because it cites nothing or its pages do not support its values. */
  text: string | null;
  citations: Citation[];
  verdict: ClaimCheck["verdict"];
  values: CheckedValue[];
}

export interface WrittenAnswer {
  source: "model";
  /** The language model's name. */
  model: string;
  statements: Statement[];
  /** Whether the language model found all of the answer, and none of it was withheld. */
  complete: boolean;
}

export interface AskResult {
  /** Null without a language model, or when it failed. */
  answer: WrittenAnswer | null;
  /** The warnings that govern the cited elements and the procedures. */
  warnings: (Quotation & { severity: string })[];
  sub_questions: MappedQuestion[];
  /** Where the answer is missing or incomplete: every part of the procedures that the best hits quote. */
  procedures: Quotation[];
  notes: string[];
}
