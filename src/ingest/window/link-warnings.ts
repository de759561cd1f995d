// Links each warning to what it governs: its own section within the window, and every step of a procedure that it precedes.
import type { Element, Warning } from "../../manual/element.js";
import { contentOf, type Page } from "../../manual/page.js";
import { hasRole, isUnder, samePath } from "../structure/working-page.js";

interface FlowItem {
  element: Element;
  page: number;
  /** A heading at the top of a page may only repeat one of the page before, so it does not end a section by itself. */
  topHeading: boolean;
}

/** An element keeps only its nearest warnings, which limits the links after whole pages of them. */
const MAX_WARNINGS_EACH = 12;
/** A search from a warning stops after this many elements, which keeps the time linear in the manual's length. */
const MAX_SEARCHED = 150;

const isHeading = ({ element }: FlowItem): boolean => hasRole("heading")(element);
const canBeGoverned = (item: FlowItem): boolean => item.element.type !== "warning" && !isHeading(item);

export function linkWarnings(pages: Page[], windowSize: 3 | 5): void {
  const flow = pages.filter(({ kind }) => kind === "content").flatMap(flowItemsOf);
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

function flowItemsOf(page: Page): FlowItem[] {
  const content = contentOf(page);
  const firstText = content.findIndex((element) => !hasRole("heading")(element));
  return content.map((element, index) => ({ element, page: page.page, topHeading: index < firstText }));
}

/** The elements around the warning at `index` that it is about, the nearest first. */
function governedBy(flow: FlowItem[], index: number, reach: number): Element[] {
  const { element: warning, page } = flow[index] as FlowItem;
  // Several pages of warnings can open a section, so the reach counts from the page where they end.
  const run = takeWhile(flow, index, 1, ({ element }) => element.type === "warning" && samePath(element, warning));
  const lastPage = (run.at(-1)?.page ?? page) + reach;
  const inSection = (item: FlowItem): boolean =>
    warning.heading_path.length ? isUnder(item.element, warning) : samePath(item.element, warning);
  const after = takeWhile(
    flow,
    index,
    1,
    (item) => item.page <= lastPage && (inSection(item) || item.topHeading),
  ).filter(canBeGoverned);
  // A warning that ends its section is about the text before it, which may be on an earlier page.
  const firstPage = after.length ? page : page - reach;
  const before = takeWhile(
    flow,
    index,
    -1,
    (item) => item.page >= firstPage && (samePath(item.element, warning) || item.topHeading),
  ).filter(canBeGoverned);
  const next = flow[index + run.length + 1];
  // A warning that is alone in its section is about what follows the next heading on its page.
  const orphaned = !after.length && !before.length && next && next.page === page;
  const following = orphaned
    ? takeWhile(flow, index + run.length + 1, 1, (item) => item.page === page && !isHeading(item))
    : [];
  const interrupted = before.filter(({ element }) => element.type === "procedure");
  return [...interrupted, ...after, ...before, ...following.filter(canBeGoverned)].map(({ element }) => element);
}

function takeWhile(flow: FlowItem[], from: number, step: 1 | -1, predicate: (item: FlowItem) => boolean): FlowItem[] {
  const taken: FlowItem[] = [];
  for (
    let item = flow[from + step];
    item && predicate(item) && taken.length < MAX_SEARCHED;
    item = flow[from + step * (taken.length + 1)]
  )
    taken.push(item);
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
