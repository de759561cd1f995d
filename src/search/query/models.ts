// The models that a query asks about.

import type { ManualFacts } from "../../manual/manual.js";
import { type ModelMention, modelFit, modelReaderFor } from "../../text/model-names.js";
import { blankOut } from "../../text/span.js";

export interface QueryModels {
  models: string[];
  /** The query without the models that it excludes, whose names would find the very rows that are not wanted. */
  text: string;
  /** Where that text names models. */
  mentions: ModelMention[];
}

export function readQueryModels(query: string, manuals: Pick<ManualFacts, "models">[]): QueryModels {
  const reader = modelReaderFor(manuals.flatMap(({ models }) => models));
  const all = reader.mentionsIn(query);
  // "All except the 410" means the other models of the 410's manual, and not those of every manual.
  const mentioned = all.flatMap(({ models }) => models);
  const related = manuals.flatMap(({ models }) => (models.some((model) => mentioned.includes(model)) ? models : []));
  const models = reader.selectedBy(all, query).filter((model) => related.includes(model));
  const excluded = models.length ? all.filter((mention) => modelFit(mention.models, models) < 0) : [];
  return { models, text: blankOut(query, excluded), mentions: all.filter((mention) => !excluded.includes(mention)) };
}
