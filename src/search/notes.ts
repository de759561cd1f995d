// What a search says of itself, so that an agent never takes the nearest page for an answer.
import { inline } from "../manual/markdown.js";
import type { Build } from "../store/library.js";
import type { Query } from "./query/analyse.js";
import { type Concept, isCode } from "./query/concepts.js";
import type { RankedPage } from "./rank/rank.js";

const MAX_NAMED = 8;

/** A first hit with less of the query on it than this, and no passage this near in meaning, is seldom the answer. */
const WEAK_COVERAGE = 0.4;
const WEAK_COSINE = 0.4;

const listOf = (words: string[]): string =>
  `${inline(words.slice(0, MAX_NAMED).join(", "))}${words.length > MAX_NAMED ? ` and ${words.length - MAX_NAMED} more` : ""}`;

/** The query's words that no manual in scope has in any form. */
function lackedConcepts({ concepts }: Query): Concept[] {
  const [first = [], ...others] = [...concepts.values()].map((some) => some.filter(({ forms }) => !forms.length));
  return first.filter(({ word }) => others.every((some) => some.some((concept) => concept.word === word)));
}

export function wordingNotes(query: Query, manuals: Build[]): string[] {
  const subject = manuals.length > 1 ? "the manuals" : "the manual";
  const lacked = lackedConcepts(query);
  const codes = lacked.filter(isCode).map(({ word }) => word);
  const words = lacked.filter((concept) => !isCode(concept)).map(({ word }) => word);
  const mended = [...query.concepts.values()]
    .flat()
    .flatMap(({ word, mended }) => (mended ? `${word} as ${mended}` : []));
  return [
    codes.length
      ? `${listOf(codes)}: not in ${subject}. A similar code or number is another one; lookup_code lists those.`
      : "",
    words.length ? `Words not in ${subject}: ${listOf(words)}.` : "",
    mended.length ? `Read ${listOf([...new Set(mended)])}.` : "",
  ].filter(Boolean);
}

export function vectorNotes(manuals: Build[]): string[] {
  const unready = manuals.filter(({ indexing }) => indexing.state !== "ready");
  if (!unready.length) return [];
  const states = unready.map(({ id, indexing: { state, done, total } }) => {
    const share = total && state !== "keyword_only" ? `, ${Math.floor((100 * done) / total)}%` : "";
    return `${id} (${state.replace("_", " ")}${share})`;
  });
  return [`Vectors are missing for ${listOf(states)}, so a match by meaning may be missed there.`];
}

export function matchNotes([first]: RankedPage[]): string[] {
  if (!first) return [];
  const isWeak = first.signals.section < WEAK_COVERAGE && first.cosine < WEAK_COSINE;
  return isWeak ? ["Nothing matches well: these are only the nearest pages. Try other words, or get_outline."] : [];
}
