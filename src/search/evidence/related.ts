// What an agent must know beside the quoted words: the series that a table is in, and what the words cite.
import { type ElementFinder, seriesNeighbours } from "../../manual/chain.js";
import type { Element } from "../../manual/element.js";
import { pageOfId, type Reference } from "../../manual/element-base.js";
import { contentOf } from "../../manual/page.js";
import { isPreparationTitle, type Preparation, preparationIn } from "../../manual/preparation.js";
import type { Build, LibraryReader } from "../../store/library.js";
import type { Hit } from "../hit.js";

/** Following a series reads one page for each member. */
const MAX_SERIES_STEPS = 6;
const MAX_REFERENCES = 4;
const MAX_PREPARATIONS = 6;
/** A job's tools and conditions are looked for on this many pages, that of its steps being the last. */
const PREPARATION_PAGES = 4;

/** The tables that repeat this one for other models, the first part of each. */
export async function seriesOf(table: Element, find: ElementFinder): Promise<Hit["series"]> {
  if (table.type !== "table" || !table.model_applicability.length) return undefined;
  const seen = new Set([table.id]);
  const members = [table as Element];
  for (const member of members) {
    const { previous_part, next_part } = member.cross_page_context;
    for (const id of [...seriesNeighbours(member), previous_part, next_part]) {
      if (!id || seen.has(id) || seen.size > MAX_SERIES_STEPS) continue;
      seen.add(id);
      const neighbour = await find(id);
      if (neighbour?.type === "table") members.push(neighbour);
    }
  }
  const series = members
    .map(({ id, model_applicability }) => ({ element_id: id, page: pageOfId(id) ?? 0, models: model_applicability }))
    .sort((a, b) => a.page - b.page)
    .filter(({ models }, at, all) => all.findIndex((other) => other.models.join() === models.join()) === at)
    .filter(({ models }) => models.length && models.join() !== table.model_applicability.join());
  return series.length ? series : undefined;
}

/** What the section of these steps says that they need, from its start up to and including them. */
export async function preparationFor(
  library: LibraryReader,
  manual: Build,
  steps: Element,
): Promise<Preparation[] | undefined> {
  const page = pageOfId(steps.id) ?? 0;
  const numbers = Array.from({ length: PREPARATION_PAGES }, (_, at) => page + 1 - PREPARATION_PAGES + at);
  const elements = (await library.pages(manual, numbers)).flatMap(contentOf);
  const upToSteps = elements.slice(0, elements.findIndex(({ id }) => id === steps.id) + 1);
  // A list may stand under the job's heading or one of its own, but not under that of another job.
  const isOfJob = ({ heading_path: path }: Element): boolean =>
    (isPreparationTitle(path.at(-1) ?? "") ? path.slice(0, -1) : path).every(
      (one, at) => one === steps.heading_path[at],
    );
  const found = preparationIn(upToSteps.slice(upToSteps.findLastIndex((element) => !isOfJob(element)) + 1));
  return found.length ? found.slice(0, MAX_PREPARATIONS) : undefined;
}

/** The resolved references that stand in the quoted text, and every figure that a quoted element cites. */
export function referencesOf(elements: Element[], quoted: string): Reference[] | undefined {
  const cited = elements
    .flatMap(({ references }) => references)
    .filter(({ text, page, element_id }) => page && (quoted.includes(text) || element_id?.startsWith("figure")))
    // A link may be cut into several pieces, of which the one with the number names its target.
    .sort((a, b) => Number(/\d/.test(b.text)) - Number(/\d/.test(a.text)))
    .filter((cited, at, all) => all.findIndex((other) => isSameTarget(cited, other)) === at)
    .sort((a, b) => Number(quoted.includes(b.text)) - Number(quoted.includes(a.text)));
  return cited.length ? cited.slice(0, MAX_REFERENCES) : undefined;
}

const isSameTarget = (a: Reference, b: Reference): boolean =>
  a.page === b.page && (!a.element_id || !b.element_id || a.element_id === b.element_id);
