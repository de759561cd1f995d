import type { Section } from "../../manual/page.js";
import { unreadNotes } from "../../search/manuals/unread.js";
import { type Hit, type SearchRequest, search } from "../../search/search.js";
import type { Build, LibraryReader } from "../../store/library.js";
import { fold } from "../../text/fold.js";
import { type SubQuestion, splitQuestion } from "./split-question.js";

const HITS_PER_PART = 3;
/** Less than a search alone has, since the parts share one reply. */
const EVIDENCE_CHARS_PER_PART = 1000;

interface DecomposeRequest extends Pick<SearchRequest, "manuals" | "unread" | "meter"> {
  question: string;
  retrieve: boolean;
  /** The question as the caller or a language model split it. Without them it is split by its wording. */
  parts?: SubQuestion[];
}

interface Mapping {
  /** The manual and the section of its outline where the answer most likely is; null when nothing matches. */
  manual: string | null;
  section_number: string | null;
  section_title: string | null;
  /** The chapters that have a matching page, best first. */
  matched_chapters: string[];
}

export interface MappedQuestion extends Omit<SubQuestion, "section">, Mapping {
  hits: Hit[];
  notes: string[];
}

export async function decompose(
  library: LibraryReader,
  { question, manuals, unread, retrieve, parts, meter }: DecomposeRequest,
): Promise<{ sub_questions: MappedQuestion[] }> {
  const models = manuals.flatMap((manual) => manual.models);
  // Matching pages point to the right section more often than titles do, so a keyword search runs even without `retrieve`.
  const mode = retrieve ? undefined : "keyword";
  const sub_questions: MappedQuestion[] = [];
  const ofFacts: ManualSection[] = [];
  for (const { section: hint, ...part } of parts ?? splitQuestion(question, models, manuals[0]?.language)) {
    const wordings = { query: part.sub_question, also: part.also, partOf: question };
    const { hits, notes } = await search(library, {
      ...wordings,
      manuals,
      unread,
      limit: HITS_PER_PART,
      evidenceChars: EVIDENCE_CHARS_PER_PART,
      mode,
      meter,
    });
    const sections = [
      ...(hint ? await sectionsNamed(library, manuals, hint) : []),
      // A comparison takes the sections of its fact-finding parts first.
      ...(part.kind === "comparative" ? ofFacts : []),
      ...(await Promise.all(hits.map((hit) => sectionOfHit(library, manuals, hit)))).flatMap((at) => at ?? []),
    ];
    if (part.kind === "fact_finding") ofFacts.push(...sections.slice(0, 1));
    sub_questions.push({
      ...part,
      ...mapping(sections),
      hits: retrieve ? hits : [],
      notes: retrieve ? notes : unreadNotes([...manuals, ...(unread ?? [])]),
    });
  }
  return { sub_questions };
}

function mapping(sections: ManualSection[]): Mapping {
  const [best] = sections;
  return {
    manual: best?.manual ?? null,
    section_number: best?.number ?? null,
    section_title: best?.title ?? null,
    matched_chapters: [...new Set(sections.flatMap(({ path }) => path.slice(0, 1)))],
  };
}

type ManualSection = Section & { manual: string };

/** The deepest section of the outline that has the hit's page, and, where several share the page, its evidence. */
async function sectionOfHit(library: LibraryReader, manuals: Build[], hit: Hit): Promise<ManualSection | undefined> {
  const manual = manuals.find(({ id }) => id === hit.manual);
  if (!manual) return undefined;
  const onPage = (await library.outline(manual))
    .filter(({ first_page, last_page }) => first_page <= hit.page && hit.page <= last_page)
    .sort((a, b) => b.path.length - a.path.length);
  const isAlone = (one: Section): boolean => onPage.filter(({ path }) => path.length === one.path.length).length === 1;
  const section = onPage.find((one) => isAlone(one) || hit.section?.includes(one.path.at(-1) ?? "")) ?? onPage[0];
  return section && { ...section, manual: manual.id };
}

async function sectionsNamed(library: LibraryReader, manuals: Build[], name: string): Promise<ManualSection[]> {
  for (const manual of manuals) {
    const named = (await library.outline(manual)).filter(({ number, title, path }) =>
      [number, title, path.at(-1) ?? ""].some((label) => fold(label) === fold(name)),
    );
    if (named.length === 1 && named[0]) return [{ ...named[0], manual: manual.id }];
  }
  return [];
}
