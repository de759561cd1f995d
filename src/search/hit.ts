// What a search returns. The fields are those of the JSON reply.
import type { ElementType, Reference, Source } from "../manual/element-base.js";
import type { Preparation } from "../manual/preparation.js";

export interface Quoted {
  element_id: string;
  text: string;
  source: Source;
  /** Values in the text that OCR was unsure of. */
  doubtful?: string[];
}

export interface Evidence extends Quoted {
  type: ElementType | "page";
  /** Its caption, or the heading over it where that is not the hit's section. */
  title?: string;
  /** Empty when the manual does not narrow it. */
  models: string[];
  /** Set when a model was asked for and this is only for others. */
  other_models?: true;
  /** The ids of the parts of the same table, procedure or text on the pages before and after. */
  previous_part?: string;
  next_part?: string;
}

export interface GoverningWarning extends Quoted {
  page: number;
  severity: string;
}

export interface WeightedSignal {
  name: string;
  value: number;
  weight: number;
  meaning: string;
}

/** Why a page ranks where it does. */
export interface Explanation {
  /** The sum of each signal's value times its weight. */
  score: number;
  signals: WeightedSignal[];
  /** Set when the page was put first in spite of its score, because the better ones are for other models. */
  promoted?: true;
}

export interface Hit {
  manual: string;
  /** Given when several manuals fit the name in the query, or the library has other revisions of this one. */
  revision?: string;
  folder?: string;
  page: number;
  page_label: string | null;
  section: string | null;
  evidence: Evidence[];
  warnings: GoverningWarning[];
  /** Governing warnings that the reply had no room for. */
  more_warnings?: string[];
  /** The same table for other models. */
  series?: { element_id: string; page: number; models: string[] }[];
  /** The figures, tables and pages that the evidence cites. */
  references?: Reference[];
  /** Codes in the query that this page does not have. */
  lacks?: string[];
  /** What the procedure needs before its first step. */
  preparation?: Preparation[];
  /** Set when better hits make it unlikely to be the answer. A reply in Markdown only names it. */
  unlikely?: true;
  /** Only with `search --explain`. */
  explanation?: Explanation;
}
