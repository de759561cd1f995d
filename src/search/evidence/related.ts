// What an agent must know beside the quoted words: the series that a table is in, and what the words cite.
import { type ElementFinder, seriesNeighbours } from "../../manual/chain.js";
import type { Element } from "../../manual/element.js";
import { pageOfId, type Reference } from "../../manual/element-base.js";
import type { Hit } from "../hit.js";

/** Following a series reads one page for each member. */
const MAX_SERIES_STEPS = 6;
const MAX_REFERENCES = 4;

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
