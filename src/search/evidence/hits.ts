// Turns ranked pages into hits, sharing out a reply's room among them.
import type { ElementFinder } from "../../manual/chain.js";
import type { Warning } from "../../manual/element.js";

import { findElement } from "../../store/elements.js";
import type { LibraryReader } from "../../store/library.js";
import type { Evidence, GoverningWarning, Hit } from "../hit.js";

import { isCode } from "../query/concepts.js";

import type { RankedPage } from "../rank/rank.js";
import { withContext } from "../rank/wording.js";
import { chooseLines } from "./choose-lines.js";
import { describedPage, entriesOf } from "./entries.js";
import { referencesOf, seriesOf } from "./related.js";
import { governingWarning, warningsFor } from "./warnings.js";

/** Characters for the first hit, the second, and so on; the last serves for the rest. */
const EVIDENCE_CHARS = [950, 550, 350, 250, 200];
const WARNING_CHARS = [900, 400, 200, 0];

const roomFor = (shares: number[], rank: number): number => shares[Math.min(rank, shares.length - 1)] ?? 0;

export async function hitsOf(library: LibraryReader, pages: RankedPage[], models: string[]): Promise<Hit[]> {
  const hits: Hit[] = [];
  const warned = new Set<string>();
  for (const [rank, ranked] of pages.entries()) {
    const { manual, page } = ranked;
    const find: ElementFinder = (id) => findElement(library, manual, id);
    const lines = chooseLines(ranked, models, roomFor(EVIDENCE_CHARS, rank));
    const elements = [...new Set(lines.map(({ element }) => element))];
    const [lead] = elements;
    const section = lead?.heading_path.slice(-2).join(" > ") || (page.subsection ?? page.section)?.path.at(-1) || null;
    const evidence = entriesOf(
      ranked.lines.map(({ line }) => line),
      new Set(lines),
      models,
      lead?.heading_path.at(-1),
    );
    if (ranked.signals.line < 0.5) evidence.push(...describedPage(page));
    hits.push({
      manual: manual.id,
      page: page.page,
      page_label: page.page_label,
      section,
      evidence,
      ...fitWarnings(await warningsFor(elements, find), roomFor(WARNING_CHARS, rank), evidence, warned),
      series: lead && (await seriesOf(lead, find)),
      references: referencesOf(elements, evidence.map(({ text }) => text).join("\n")),
      lacks: lackedCodes(ranked),
    });
  }
  return hits;
}

/** A warning is given whole or only named: half of one could say the opposite. `warned` holds those already given. */
function fitWarnings(
  all: Warning[],
  chars: number,
  evidence: Evidence[],
  warned: Set<string>,
): Pick<Hit, "warnings" | "more_warnings"> {
  const warnings: GoverningWarning[] = [];
  const more: string[] = [];
  let room = chars;
  for (const warning of all) {
    const isQuoted = evidence.findIndex(({ element_id }) => element_id === warning.id);
    if (warned.has(warning.text) || (isQuoted < 0 && room <= 0)) {
      more.push(warning.id);
      continue;
    }
    if (isQuoted >= 0) evidence.splice(isQuoted, 1);
    warnings.push(governingWarning(warning));
    warned.add(warning.text);
    room -= warning.text.length;
  }
  return { warnings, more_warnings: more.length ? more : undefined };
}

function lackedCodes({ concepts, lines }: RankedPage): string[] | undefined {
  const texts = lines.flatMap(withContext);
  const lacked = concepts.filter((concept, at) => isCode(concept) && !texts.some(({ presence }) => presence[at]));
  return lacked.length ? lacked.map(({ word }) => word) : undefined;
}
