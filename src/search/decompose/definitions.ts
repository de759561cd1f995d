// A search for "F21" may prefer the pages that cite the code, so a part that names a code also gets its entry.
import { ElementType } from "../../manual/element-base.js";
import type { Build, LibraryReader } from "../../store/library.js";
import { findCode } from "../codes/find-code.js";
import { type CodeMatch, matchesOf } from "../codes/matches.js";
import { pairsInWords } from "../codes/pairs.js";
import { wordsOf } from "../codes/runs.js";
import { opensEntry } from "../codes/standing.js";
import type { Hit } from "../hit.js";
import { modelsNamedIn } from "../query/models.js";
import { isStopWord } from "../terms/stop-words.js";

/** As much as a search gives to its first hit. */
const ENTRY_CHARS = 1100;
/** With more words beside the code, the part asks something that its entry may not answer. */
const MAX_OTHER_WORDS = 2;

/** The hits with the entry of the part's code among them: first when the part asks for little else, otherwise last. */
export async function withDefinition(
  library: LibraryReader,
  manuals: Build[],
  part: string,
  hits: Hit[],
  limit: number,
): Promise<Hit[]> {
  const models = manuals.flatMap((manual) => manual.models);
  const words = wordsOf(part)
    .map(({ text }) => text)
    .filter((word) => !isStopWord(word, manuals[0]?.language ?? "en"));
  const [pair] = pairsInWords(part);
  const codes = pair
    ? [part.slice(pair.start, pair.end)]
    : words.filter((word) => /^\p{L}+[-.]?\d/u.test(word) && !modelsNamedIn(word, models).length);
  const [code] = codes;
  const match = code && codes.length === 1 ? await entryOf(library, manuals, code) : undefined;
  if (!match) return hits;

  const others = hits.filter(({ manual, page }) => manual !== match.manual || page !== match.page);
  const leads = words.filter((word) => !code?.includes(word)).length <= MAX_OTHER_WORDS;
  if (leads) return [hitOf(match), ...others].slice(0, limit);
  return others.length < hits.length ? hits : [...hits.slice(0, limit - 1), hitOf(match)];
}

async function entryOf(library: LibraryReader, manuals: Build[], code: string): Promise<CodeMatch | undefined> {
  const found = await Promise.all(
    manuals.map(async (manual) =>
      (await findCode(library, manual, code)).found.map((finding) => ({ ...finding, manual })),
    ),
  );
  const [best] = found.flat().sort((a, b) => b.weight - a.weight);
  return best && opensEntry(best.standing) ? (await matchesOf(library, [best], ENTRY_CHARS))[0] : undefined;
}

function hitOf(match: CodeMatch): Hit {
  const { manual, page, page_label, section, element_id, models, source, doubtful, warnings = [] } = match;
  const text = match.continues_on_page ? `${match.text} …` : match.text;
  const type = ElementType.parse(element_id.split("-")[0]);
  return {
    manual,
    page,
    page_label,
    section,
    evidence: [{ element_id, type, text, models, source, doubtful }],
    warnings,
  };
}
