// Turns ranked pages into hits, dividing a reply's length among them.

import type { ElementFinder } from "../../manual/chain.js";
import { warningsFor } from "../../manual/warnings.js";
import { findElement } from "../../store/elements.js";
import type { LibraryReader } from "../../store/library.js";
import type { Hit } from "../hit.js";
import type { Query } from "../query/analyse.js";
import type { RankedPage } from "../rank/rank.js";
import { chooseLines } from "./choose-lines.js";
import { describedPage, entriesOf } from "./entries.js";
import { restOfProcedure, withWholeRow } from "./page-breaks.js";
import { referencesOf, seriesOf } from "./related.js";
import { fitWarnings } from "./warnings.js";

/** Characters of evidence for each hit asked for, divided by how likely each is to hold the answer. */
const CHARS_PER_HIT = 440;
const MIN_CHARS = 1500;
const MAX_HIT_CHARS = 1900;
/** When no line of the first hit has this share of the query, the words cannot pick the answer out, so more is quoted. */
const SURE_COVERAGE = 0.4;
const UNSURE_LENGTH_FACTOR = 2;
/** A hit's share is its odds to this power, so that an unlikely hit which is right still has room for its answer. */
const SHARE_EXPONENT = 0.45;
/** Room for a hit's warnings, as a multiple of the room for its evidence. Someone who is about to act needs them all. */
const STEPS_WARNING_SHARE = 2;
const OTHER_WARNING_SHARE = 0.4;
/** A page whose own words have less of the query than this was found by what a language model saw on it. */
const UNEXPLAINED_COVERAGE = 0.5;

/** With `brief`, each hit gets its best line and no more. */
export async function hitsOf(
  library: LibraryReader,
  pages: RankedPage[],
  query: Query,
  brief: boolean,
): Promise<Hit[]> {
  const odds = pages.map(({ score }) => Math.exp(SHARE_EXPONENT * (score - (pages[0]?.score ?? 0))));
  const scale = (pages[0]?.signals.line ?? 0) < SURE_COVERAGE ? UNSURE_LENGTH_FACTOR : 1;
  let room = brief ? 0 : scale * Math.max(MIN_CHARS, CHARS_PER_HIT * pages.length);
  const hits: Hit[] = [];
  for (const [rank, ranked] of pages.entries()) {
    const share = (odds[rank] ?? 0) / odds.slice(rank).reduce((a, b) => a + b);
    const chars = Math.min(scale * MAX_HIT_CHARS, Math.max(1, room * share));
    const hit = await hitOf(library, ranked, query, chars, hits);
    hits.push(hit);
    // Room that a hit does not use goes to those after it, unless the hit matched the whole query.
    const used = hit.evidence.reduce((sum, { text }) => sum + text.length, 0);
    room -= ranked.signals.complete > 0 ? chars : Math.min(chars, used);
  }
  return hits;
}

async function hitOf(
  library: LibraryReader,
  ranked: RankedPage,
  { models, kind }: Query,
  chars: number,
  earlier: Hit[],
): Promise<Hit> {
  const { manual, page, lacks } = ranked;
  const find: ElementFinder = (id) => findElement(library, manual, id);
  const before = earlier.filter((hit) => hit.manual === manual.id);
  const best = chooseLines(
    ranked,
    models,
    chars,
    new Set(before.flatMap(({ evidence }) => evidence.map(({ element_id }) => element_id))),
  );
  const chosen = await Promise.all(best.map((line) => withWholeRow(line, find)));
  const lines = ranked.lines.map(({ line }) => chosen[best.indexOf(line)] ?? line);
  const rest = earlier.length ? [] : await restOfProcedure(lines, chosen, find);
  const elements = [...new Set([...chosen, ...rest].map(({ element }) => element))];
  const [lead] = elements;

  const entries = entriesOf([...lines, ...rest], new Set([...chosen, ...rest]), models, lead?.heading_path.at(-1));
  if (ranked.signals.line < UNEXPLAINED_COVERAGE) entries.push(...describedPage(page));
  const given = before.flatMap(({ warnings }) => warnings);
  const isAboutSteps = kind === "procedure" || (lead?.type === "procedure" && !earlier.length);
  const warningChars = chars * (isAboutSteps ? STEPS_WARNING_SHARE : OTHER_WARNING_SHARE);
  return {
    manual: manual.id,
    page: page.page,
    page_label: page.page_label,
    section: lead?.heading_path.slice(-2).join(" > ") || (page.subsection ?? page.section)?.path.at(-1) || null,
    ...fitWarnings(entries, await warningsFor(elements, find), given, warningChars),
    series: lead && (await seriesOf(lead, find)),
    references: referencesOf(elements, entries.map(({ text }) => text).join("\n")),
    lacks: lacks.length ? lacks : undefined,
  };
}
