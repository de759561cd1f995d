// What is asked of one value of a claim, and what is found.
import { type Status, VERDICT_OF } from "../checked-value.js";
import type { PageValue } from "../read/page-value.js";
import type { StatedValue } from "../read/stated-values.js";
import type { Match } from "./amounts.js";
import type { Cues } from "./standing.js";

export interface Question {
  claimed: StatedValue;
  /** The model that the claim gives it for, and the labels that fit that model. */
  model?: { name: string; labels: string[] };
  cues: Cues;
  /** The other values of its statement, and those of them that say what it is for. */
  companions: StatedValue[];
  conditions: StatedValue[];
}

export interface Evidence {
  /** The values that may be cited. */
  citable: PageValue[];
  /** Those, and the values that are only rivals: on a chain's earlier pages, or outside the caller's quotation. */
  all: PageValue[];
}

export interface Finding {
  status: Status;
  problem?: string;
  match?: Match;
  /** What the claim's words describe, if not the match. */
  better?: PageValue;
  rivals?: PageValue[];
}

const SEVERITY = { supported: 0, uncertain: 1, not_supported: 2 };

export const severityOf = ({ status }: Finding): number => SEVERITY[VERDICT_OF[status]];

export function holdsFor({ models }: PageValue, model: Question["model"]): boolean {
  return !model || !models.length || models.some((label) => model.labels.includes(label));
}
