// A warning governs its own section, as far as the window sees, and a procedure that it opens to the last step.
import type { Element, Warning } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import { contentOf } from "../../manual/page.js";
import { hasRole, isUnder, samePath } from "../structure/working-page.js";

interface Placed {
  element: Element;
  page: number;
  /** A heading at the top of a page may only repeat one of the page before, so it does not end a section by itself. */
  topHeading: boolean;
}

/** Bounds the links on a page, or a run of pages, that is all warnings. */
const MAX_WARNINGS_EACH = 12;
/** No walk from a warning passes more elements than this, which keeps the pass linear. */
const MAX_WALK = 150;

const isHeading = ({ element }: Placed): boolean => hasRole("heading")(element);
const isGoverned = (placed: Placed): boolean => placed.element.type !== "warning" && !isHeading(placed);

export function linkWarnings(pages: Page[], windowSize: 3 | 5): void {
  const flow = pages.filter(({ kind }) => kind === "content").flatMap(placedOn);
  const byId = new Map(flow.map(({ element }) => [element.id, element]));
  const governing = new Map<Element, { warning: Warning; distance: number }[]>();
  flow.forEach(({ element: warning }, index) => {
    if (warning.type !== "warning") return;
    const near = governedBy(flow, index, (windowSize - 1) / 2);
    const all = new Set([...near, ...laterSteps(near, byId)]);
    [...all].forEach((element, distance) => {
      governing.set(element, [...(governing.get(element) ?? []), { warning, distance }]);
    });
  });
  for (const [element, warnings] of governing) {
    for (const { warning } of warnings.sort((a, b) => a.distance - b.distance).slice(0, MAX_WARNINGS_EACH)) {
      element.warnings.push(warning.id);
      warning.governs.push(element.id);
    }
  }
}

function placedOn(page: Page): Placed[] {
  const content = contentOf(page);
  const firstText = content.findIndex((element) => !hasRole("heading")(element));
  return content.map((element, index) => ({ element, page: page.page, topHeading: index < firstText }));
}

/** The elements around the warning at `index` that it is about, the nearest first. */
function governedBy(flow: Placed[], index: number, reach: number): Element[] {
  const { element: warning, page } = flow[index] as Placed;
  // Several pages of warnings can open a section, so the reach counts from the page where they end.
  const run = takeWhile(flow, index, 1, ({ element }) => element.type === "warning" && samePath(element, warning));
  const lastPage = (run.at(-1)?.page ?? page) + reach;
  const inSection = (placed: Placed): boolean =>
    warning.heading_path.length ? isUnder(placed.element, warning) : samePath(placed.element, warning);
  const after = takeWhile(
    flow,
    index,
    1,
    (placed) => placed.page <= lastPage && (inSection(placed) || placed.topHeading),
  ).filter(isGoverned);
  const firstPage = after.length ? page : page - reach;
  const before = takeWhile(
    flow,
    index,
    -1,
    (placed) => placed.page >= firstPage && (samePath(placed.element, warning) || placed.topHeading),
  ).filter(isGoverned);
  const next = flow[index + run.length + 1];
  const orphaned = !after.length && !before.length && next && next.page === page;
  const following = orphaned
    ? takeWhile(flow, index + run.length + 1, 1, (placed) => placed.page === page && !isHeading(placed))
    : [];
  const interrupted = before.filter(({ element }) => element.type === "procedure");
  return [...interrupted, ...after, ...before, ...following.filter(isGoverned)].map(({ element }) => element);
}

function takeWhile(flow: Placed[], from: number, step: 1 | -1, holds: (placed: Placed) => boolean): Placed[] {
  const taken: Placed[] = [];
  for (
    let placed = flow[from + step];
    placed && holds(placed) && taken.length < MAX_WALK;
    placed = flow[from + step * (taken.length + 1)]
  )
    taken.push(placed);
  return taken;
}

/** The later parts of the procedures that begin among these elements. */
function laterSteps(elements: Element[], byId: Map<string, Element>): Element[] {
  const parts = elements.filter((element) => element.type === "procedure" && !element.cross_page_context.previous_part);
  for (const part of parts) {
    const next = byId.get(part.cross_page_context.next_part ?? "");
    if (next) parts.push(next);
  }
  return parts;
}
