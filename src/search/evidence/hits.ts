// Turns ranked pages into hits, giving the likelier ones more room.

import type { ElementFinder } from "../../manual/chain.js";
import { warningsFor } from "../../manual/warnings.js";
import { findElement } from "../../store/elements.js";
import type { LibraryReader } from "../../store/library.js";
import type { Hit } from "../hit.js";
import type { PassageLine } from "../passages/passage-line.js";
import type { Query } from "../query/analyse.js";
import type { RankedPage } from "../rank/rank.js";
import { chooseLines } from "./choose-lines.js";
import { describedPage, entriesOf } from "./entries.js";
import { type Continuation, restOfProcedure, withWholeRow } from "./page-breaks.js";
import { preparationFor, referencesOf, seriesOf } from "./related.js";
import { fitWarnings } from "./warnings.js";
import { rowsNearby, rowsWithAskedKey } from "./whole-units.js";

/** Characters of evidence for the first hit. */
export const EVIDENCE_CHARS = 2000;
/** A later hit's room is its odds against the first to this power, so that one which is right still has its answer. */
const ROOM_EXPONENT = 0.5;
/** A hit that scores this much less than the first is seldom the answer. Several wordings make the order surer. */
const MAX_SCORE_GAP = 5;
const MAX_REWORDED_SCORE_GAP = 3.3;
/** Room for a hit's warnings, as a multiple of the room for its evidence. Someone who is about to act needs them all. */
const STEPS_WARNING_SHARE = 2;
const OTHER_WARNING_SHARE = 0.4;
/** A page whose own words have less of the query than this was found by what a language model saw on it. */
const UNEXPLAINED_COVERAGE = 0.5;

/** `firstChars` is the first hit's room. Each hit gets at least its best line. `leadingLines` are those of the first. */
export async function hitsOf(
  library: LibraryReader,
  pages: RankedPage[],
  query: Query,
  firstChars: number,
): Promise<{ hits: Hit[]; leadingLines: PassageLine[] }> {
  const maxGap = query.wordings.length > 1 ? MAX_REWORDED_SCORE_GAP : MAX_SCORE_GAP;
  const hits: Hit[] = [];
  let leadingLines: PassageLine[] = [];
  for (const ranked of pages) {
    const gap = Math.max(0, (pages[0]?.score ?? 0) - ranked.score);
    const chars = Math.max(1, firstChars * Math.exp(-ROOM_EXPONENT * gap));
    const { hit, chosen } = await hitOf(library, ranked, query, chars, hits);
    if (!hits.length) leadingLines = chosen;
    // A page that only repeats the question's words can far outscore the one that answers it in its own.
    const isNearest = ranked.signals.dense > 0 && pages.every(({ signals }) => signals.dense <= ranked.signals.dense);
    hits.push({ ...hit, unlikely: (gap > maxGap && !isNearest) || undefined });
  }
  return { hits, leadingLines };
}

async function hitOf(
  library: LibraryReader,
  ranked: RankedPage,
  { models, kind }: Query,
  chars: number,
  earlier: Hit[],
): Promise<{ hit: Hit; chosen: PassageLine[] }> {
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
  const rest = earlier.length ? { lines: [], chosen: [] } : await linesOnOtherPages(ranked, lines, chosen, find);
  const elements = [...new Set([...chosen, ...rest.chosen].map(({ element }) => element))];
  const [lead] = elements;

  const entries = entriesOf(
    [...lines, ...rest.lines],
    new Set([...chosen, ...rest.chosen]),
    models,
    lead?.heading_path.at(-1),
  );
  if (ranked.signals.line < UNEXPLAINED_COVERAGE) entries.push(...describedPage(page));
  const given = before.flatMap(({ warnings }) => warnings);
  const isAboutSteps = kind === "procedure" || (lead?.type === "procedure" && !earlier.length);
  const warningChars = chars * (isAboutSteps ? STEPS_WARNING_SHARE : OTHER_WARNING_SHARE);
  const hit = {
    manual: manual.id,
    page: page.page,
    page_label: page.page_label,
    section: lead?.heading_path.slice(-2).join(" > ") || (page.subsection ?? page.section)?.path.at(-1) || null,
    ...fitWarnings(entries, await warningsFor(elements, find), given, warningChars),
    series: lead && (await seriesOf(lead, find)),
    references: referencesOf(elements, entries.map(({ text }) => text).join("\n")),
    preparation: isAboutSteps && lead ? await preparationFor(library, manual, lead) : undefined,
    lacks: lacks.length ? lacks : undefined,
  };
  return { hit, chosen: best };
}

/** What belongs with the chosen lines but stands beyond a page break. */
async function linesOnOtherPages(
  ranked: RankedPage,
  lines: PassageLine[],
  chosen: PassageLine[],
  find: ElementFinder,
): Promise<Continuation> {
  const [best] = chosen;
  const rows = best ? rowsWithAskedKey(best, await rowsNearby(best, find), ranked) : [];
  const steps = await restOfProcedure(lines, chosen, find);
  return { lines: [...steps.lines, ...rows], chosen: [...steps.chosen, ...rows] };
}
