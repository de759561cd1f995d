// The notes above the hits, so that an agent never takes the nearest page for an answer.
import { inline } from "../manual/markdown.js";
import type { Build, StoredManual } from "../store/library.js";
import type { ManualChoice } from "./manuals/choose-manuals.js";
import { listOf, unreadNotes } from "./manuals/unread.js";
import type { Query } from "./query/analyse.js";
import type { Concept } from "./query/concepts.js";
import { isInOtherLanguage } from "./query/language.js";
import type { ModelChoice } from "./query/scope.js";
import type { RankedPage } from "./rank/rank.js";

/** A first hit is seldom the answer when it has less than this share of the query and no passage with this cosine. */
const WEAK_COVERAGE = 0.4;
const WEAK_COSINE = 0.4;

/** Below this cosine, the question is about another subject than the manual. */
const UNRELATED_COSINE = 0.25;

export function unknownWordNotes(query: Query, manuals: StoredManual[]): string[] {
  const whole = manuals.length > 1 ? "the manuals" : "the manual";
  const subject = unreadNotes(manuals).length ? "what has been read" : whole;
  // The query is analysed once for each language in scope. A word is unknown only if it is so in all of them.
  const readings = [...query.wordings[0].concepts.values()];
  const isUnknown = ({ forms, corrected }: Concept): boolean => !forms.length || !!corrected;
  const [unknown = []] = readings.map((concepts) =>
    concepts.filter(({ word }) =>
      readings.every((other) => other.some((some) => some.word === word && isUnknown(some))),
    ),
  );
  const lacked = unknown.filter(({ corrected }) => !corrected);
  const codes = listOf(lacked.filter(({ isCode }) => isCode).map(({ word }) => word));
  const words = listOf(lacked.filter(({ isCode }) => !isCode).map(({ word }) => word));
  const corrections = listOf(unknown.flatMap(({ word, corrected }) => (corrected ? `${word} as ${corrected}` : [])));
  return [
    codes && `${codes}: not in ${subject}. A similar code or number is another one; lookup_code lists those.`,
    words && `Words not in ${subject}: ${words}.`,
    corrections && `Read ${corrections}.`,
  ].filter(Boolean);
}

export function modelNotes({ name, covering, possible }: ModelChoice, manuals: Build[], pages: RankedPage[]): string[] {
  const model = `"${inline(name)}"`;
  if (!covering.length) {
    const known = listOf([...new Set(manuals.flatMap(({ models }) => models))]);
    const cause = known ? `${model} is not among the models (${known})` : "No models are told apart here";
    return [
      `${cause}, so ${known ? "it" : model} was matched as text and hides nothing. Check which model each value is for.`,
    ];
  }
  const found = new Set(pages.map(({ manual }) => manual));
  const unnamed = listOf([...found].filter((manual) => !covering.includes(manual)).map(({ id }) => id));
  const leftOut = listOf(manuals.filter((manual) => !possible.includes(manual)).map(({ id }) => id));
  return [
    unnamed && `No models are known for ${unnamed}: check that it is for ${model}.`,
    leftOut && `Not searched, because they name other models: ${leftOut}.`,
  ].filter(Boolean);
}

/** Says which manuals the question's names chose. */
export function choiceNotes({ manuals, names }: ManualChoice, all: StoredManual[]): string[] {
  if (manuals.length === all.length) return [];
  const chosen = `Taken from "${inline(names.join(" "))}": ${listOf(manuals.map(({ id }) => id))}.`;
  return [`${chosen} No other manual was searched; set \`manual\` for another.`];
}

export function languageNotes({ wordings }: Query, manuals: Build[]): string[] {
  const languages = [...new Set(manuals.map(({ language }) => language))];
  if (!languages.every((language) => wordings.every((wording) => isInOtherLanguage(wording, language)))) return [];
  const names = new Intl.DisplayNames("en", { type: "language" });
  const named = languages.map((language) => names.of(language)).join(" or ");
  const subject = manuals.length > 1 ? "The manuals are" : "The manual is";
  return [
    `${subject} in ${named}, and the query does not seem to be. Ask in ${named}, or give such wordings in \`also\`.`,
  ];
}

export function vectorNotes(manuals: Build[]): string[] {
  const states = manuals.flatMap(({ id, indexing: { state, done, total } }) => {
    const share = total && state !== "keyword_only" ? `, ${Math.floor((100 * done) / total)}%` : "";
    return state === "ready" ? [] : `${id} (${state.replace("_", " ")}${share})`;
  });
  return states.length ? [`Vectors are missing for ${listOf(states)}, so a match by meaning may be missed there.`] : [];
}

export const isWeakMatch = ({ signals, cosine }: RankedPage): boolean =>
  signals.section < WEAK_COVERAGE && cosine < WEAK_COSINE;

export function matchNotes([first]: RankedPage[]): string[] {
  return first && isWeakMatch(first)
    ? ["Nothing matches well: these are only the nearest pages. Try other words, or get_outline."]
    : [];
}

export function isUnrelated([first]: RankedPage[]): boolean {
  return !!first && first.signals.section < WEAK_COVERAGE && first.cosine > 0 && first.cosine < UNRELATED_COSINE;
}
