import type { Element } from "./element.js";
import { compareIds } from "./element-base.js";

export type ElementFinder = (id: string) => Promise<Element | undefined> | Element | undefined;

/** Every part of the table, procedure, flow chart or text that `member` belongs to, in page order. */
export async function followChain<Part extends Element>(member: Part, find: ElementFinder): Promise<Part[]> {
  const seen = new Set([member.id]);
  const walk = async (link: "previous_part" | "next_part"): Promise<Part[]> => {
    const parts: Part[] = [];
    for (let id = member.cross_page_context[link]; id && !seen.has(id); ) {
      seen.add(id);
      const part = await find(id);
      if (part?.type !== member.type) break;
      parts.push(part as Part);
      id = part.cross_page_context[link];
    }
    return parts;
  };
  return [...(await walk("previous_part")).reverse(), member, ...(await walk("next_part"))];
}

/** Ids of the neighbours that repeat this element's form without continuing it. */
export function seriesNeighbours({ cross_page_context: links }: Element): string[] {
  return [...links.related_content_from_previous_page, ...links.related_content_from_next_page].filter(
    (id) => id !== links.previous_part && id !== links.next_part,
  );
}

/** Links the elements, in their order, as the parts of one table, procedure, flow chart or text. */
export function linkParts(parts: readonly Element[]): void {
  parts.slice(1).forEach((next, index) => {
    const { id, cross_page_context: before } = parts[index] as Element;
    const after = next.cross_page_context;
    before.continues_on_next_page = after.continued_from_previous_page = true;
    before.next_part = next.id;
    after.previous_part = id;
    before.related_content_from_next_page.push(next.id);
    after.related_content_from_previous_page.push(id);
  });
}

/** The chains that repeat this one's form, such as the same table for other models, in page order. */
export async function followSeries(chain: Element[], find: ElementFinder, limit: number): Promise<Element[][]> {
  const chains = [chain];
  const seen = new Set(chain.map(({ id }) => id));
  for (const parts of chains) {
    for (const id of parts.flatMap(seriesNeighbours)) {
      const member = seen.has(id) || chains.length > limit ? undefined : await find(id);
      if (!member) continue;
      const other = await followChain(member, find);
      for (const part of other) seen.add(part.id);
      chains.push(other);
    }
  }
  return chains.slice(1).sort(([a], [b]) => compareIds(a?.id ?? "", b?.id ?? ""));
}
