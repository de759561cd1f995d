// Turns ranked pages into hits, sharing out a reply's room among them.
import type { ElementFinder } from "../../manual/chain.js";
import { findElement } from "../../store/elements.js";
import type { LibraryReader } from "../../store/library.js";
import type { Hit } from "../hit.js";
import type { Query } from "../query/analyse.js";
import type { RankedPage } from "../rank/rank.js";
import { chooseLines } from "./choose-lines.js";
import { describedPage, entriesOf } from "./entries.js";
import { referencesOf, seriesOf } from "./related.js";
import { withWholeRow } from "./split-rows.js";
import { fitWarnings, warningsFor } from "./warnings.js";

/** Characters for the first hit, the second, and so on; the last serves for the rest. */
const EVIDENCE_CHARS = [1100, 650, 450, 350, 250];
const WARNING_CHARS = [900, 400, 200, 0];
/** A page whose own words have less of the query than this was found by what a language model saw on it. */
const UNEXPLAINED_COVERAGE = 0.5;

const roomFor = (shares: number[], rank: number): number => shares[Math.min(rank, shares.length - 1)] ?? 0;

export async function hitsOf(library: LibraryReader, pages: RankedPage[], query: Query): Promise<Hit[]> {
  const hits: Hit[] = [];
  for (const ranked of pages) hits.push(await hitOf(library, ranked, query, hits));
  return hits;
}

async function hitOf(library: LibraryReader, ranked: RankedPage, { models }: Query, earlier: Hit[]): Promise<Hit> {
  const { manual, page, lacks } = ranked;
  const find: ElementFinder = (id) => findElement(library, manual, id);
  const best = chooseLines(ranked, models, roomFor(EVIDENCE_CHARS, earlier.length));
  const chosen = await Promise.all(best.map((line) => withWholeRow(line, find)));
  const lines = ranked.lines.map(({ line }) => chosen[best.indexOf(line)] ?? line);
  const elements = [...new Set(chosen.map(({ element }) => element))];
  const [lead] = elements;

  const entries = entriesOf(lines, new Set(chosen), models, lead?.heading_path.at(-1));
  if (ranked.signals.line < UNEXPLAINED_COVERAGE) entries.push(...describedPage(page));
  const given = earlier.flatMap((hit) => (hit.manual === manual.id ? hit.warnings : []));
  return {
    manual: manual.id,
    page: page.page,
    page_label: page.page_label,
    section: lead?.heading_path.slice(-2).join(" > ") || (page.subsection ?? page.section)?.path.at(-1) || null,
    ...fitWarnings(entries, await warningsFor(elements, find), given, roomFor(WARNING_CHARS, earlier.length)),
    series: lead && (await seriesOf(lead, find)),
    references: referencesOf(elements, entries.map(({ text }) => text).join("\n")),
    lacks: lacks.length ? lacks : undefined,
  };
}
