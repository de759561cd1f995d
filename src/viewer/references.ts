// Where a page leads: the rest of its tables and procedures, the warnings that govern it, and what its text cites.
import { pageOfId } from "../manual/element-base.js";
import type { PageView } from "../tools/viewer/views.js";
import { type Place, placeOf } from "./place.js";

export interface Destination {
  kind: "warning" | "chain" | "reference";
  label: string;
  place: Place;
}

const NOUNS = { table: "Table", procedure: "Procedure", text_block: "Text", warning: "Warning", figure: "Figure" };

export function destinationsOf({ manual, page, warnings }: PageView): Destination[] {
  const toElement = (kind: Destination["kind"], words: string, id: string | undefined): Destination[] => {
    const target = id && pageOfId(id);
    return target
      ? [{ kind, label: `${words} p. ${target}`, place: placeOf(manual.id, { page: target, element_id: id }) }]
      : [];
  };
  const all = [
    ...warnings.flatMap(({ id }) => toElement("warning", "Warning on", id)),
    ...page.elements.flatMap(({ type, cross_page_context: links }) => [
      ...toElement("chain", `${NOUNS[type]} continued from`, links.previous_part),
      ...toElement("chain", `${NOUNS[type]} continues on`, links.next_part),
    ]),
    ...page.elements
      .flatMap(({ references }) => references)
      .flatMap(({ text, page: target, element_id }): Destination[] =>
        target
          ? [
              {
                kind: "reference",
                label: `${text} · p. ${target}`,
                place: placeOf(manual.id, { page: target, element_id }),
              },
            ]
          : [],
      ),
  ];
  // Several warnings on one page, or a figure that is cited twice, make one destination that marks them all.
  const byLabel = new Map<string, Destination>();
  for (const destination of all) {
    const earlier = byLabel.get(destination.label)?.place.highlight ?? [];
    const highlight = [...new Set([...earlier, ...(destination.place.highlight ?? [])])];
    byLabel.set(destination.label, { ...destination, place: { ...destination.place, highlight } });
  }
  return [...byLabel.values()];
}
