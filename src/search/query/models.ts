// The models that a query asks about.

import { labelsFitting, type ManualModels } from "../../manual/model-families.js";
import { type ModelMention, modelFit, modelReaderFor } from "../../text/model-names.js";
import { blankOut } from "../../text/span.js";

export interface QueryModels {
  /** Every label that fits the models that it names. */
  models: string[];
  /** The query without the models that it excludes, whose names would find the very rows that are not wanted. */
  text: string;
  /** Where that text names models. */
  mentions: ModelMention[];
}

export function readQueryModels(query: string, manuals: ManualModels[]): QueryModels {
  const reader = modelReaderFor(manuals.flatMap(({ models }) => models));
  const all = reader.mentionsIn(query);
  // "All except the 410" means the other models of the 410's manual, and not those of every manual.
  const mentioned = all.flatMap(({ models }) => models);
  const selected = reader.selectedBy(all, query);
  const models = manuals
    .filter((manual) => manual.models.some((model) => mentioned.includes(model)))
    .flatMap((manual) => labelsFitting(selected, manual));
  const excluded = selected.length ? all.filter((mention) => modelFit(mention.models, selected) < 0) : [];
  return { models, text: blankOut(query, excluded), mentions: all.filter((mention) => !excluded.includes(mention)) };
}

/** The manuals that cover a model which the query names. A bare number is too weak a reason to prefer one. */
export function manualsNamed<Manual extends ManualModels>({ mentions }: QueryModels, manuals: Manual[]): Manual[] {
  const named = mentions
    .filter(({ text, isIntroduced }) => isIntroduced || /\p{L}/u.test(text))
    .flatMap(({ models }) => models);
  return manuals.filter(({ models }) => models.some((model) => named.includes(model)));
}

/** Adds a model that was not learnt to the words of a query. */
export function withModelAsText(query: QueryModels, name: string): QueryModels {
  const start = query.text.length + 1;
  const mention = { text: name, start, end: start + name.length, models: [], isShort: false, isIntroduced: true };
  return { ...query, text: `${query.text} ${name}`, mentions: [...query.mentions, mention] };
}
