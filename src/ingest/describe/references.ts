// "See Figure 3-2", "Section 2.5", "page 2-14" and the PDF's links. One that fits no place, or several, stays unresolved.

import { type Element, elementText } from "../../manual/element.js";
import { pageOfId, type Reference } from "../../manual/element-base.js";
import type { Page, Section } from "../../manual/page.js";
import { contentOf } from "../../manual/page.js";
import { oneLine, squash } from "../../text/fold.js";
import type { LabelKind } from "../../text/labels.js";
import { labelKey, labelKeyOf, labelsIn, leadingLabel, pointsToOtherPublication } from "../../text/labels.js";
import { containsCentre } from "../geometry/box.js";
import type { WorkingPage } from "../structure/working-page.js";

/** The labels that something in the manual can be found by. */
const TARGET_KINDS: LabelKind[] = ["figure", "table", "section", "appendix", "page"];

interface Target {
  page: Page;
  element_id?: string;
}

export function resolveReferences(workingPages: WorkingPage[], outline: Section[]): void {
  const pages = workingPages.map(({ page }) => page);
  const targets = targetsOf(pages, outline);
  const byId = new Map(pages.flatMap(({ elements }) => elements.map((element) => [element.id, element])));
  for (const workingPage of workingPages.filter(({ page }) => page.kind === "content")) {
    for (const element of contentOf(workingPage.page))
      element.references = mentionsIn(element, workingPage.page, targets);
    addLinks(workingPage, pages);
    for (const element of workingPage.page.elements) {
      for (const { element_id = "" } of element.references) {
        const cited = byId.get(element_id);
        if (cited?.type === "figure" && !cited.cited_by.includes(element.id)) cited.cited_by.push(element.id);
      }
    }
    relateWithinPage(workingPage.page);
  }
}

const ownKey = (element: Element): string | undefined =>
  element.type === "figure" || element.type === "table" ? labelKey(element.caption ?? "") : undefined;

function targetsOf(pages: Page[], outline: Section[]): Map<string, Target[]> {
  const targets = new Map<string, Target[]>();
  const add = (key: string | undefined, target: Target): void => {
    if (key)
      targets
        .set(key, targets.get(key) ?? [])
        .get(key)
        ?.push(target);
  };
  for (const page of pages) {
    if (page.page_label) add(labelKeyOf("page", page.page_label), { page });
    if (page.kind !== "content") continue;
    for (const element of page.elements) {
      if (!element.cross_page_context.previous_part) add(ownKey(element), { page, element_id: element.id });
    }
  }
  for (const section of outline.filter(({ number }) => number)) {
    const page = pages[section.first_page - 1] as Page;
    for (const kind of kindsOf(section)) add(labelKeyOf(kind, section.number), { page });
  }
  return targets;
}

/** Appendix 2 is not chapter 2. A number with a letter, such as "B" or "B.1", is cited with either word. */
function kindsOf({ number, path }: Section): LabelKind[] {
  if (/^\p{L}(?!\p{L})/u.test(number)) return ["section", "appendix"];
  return [leadingLabel(path.at(-1) ?? "")?.kind === "appendix" ? "appendix" : "section"];
}

function mentionsIn(element: Element, page: Page, targets: Map<string, Target[]>): Reference[] {
  if (element.type === "text_block" && element.role === "heading") return [];
  const text = elementText(element);
  const references = new Map<string, Reference>();
  for (const { kind, key, text: mention, end } of labelsIn(text)) {
    if (!TARGET_KINDS.includes(kind) || key === ownKey(element) || references.has(key)) continue;
    const outside = pointsToOtherPublication(text, end);
    const target = outside ? undefined : onlyTarget(targets.get(key) ?? [], page);
    references.set(key, { text: oneLine(mention), page: target?.page.page, element_id: target?.element_id });
  }
  return [...references.values()];
}

/** Numbers can start again in each chapter or section, so the nearest scope that has one target decides. */
function onlyTarget(targets: Target[], from: Page): Target | undefined {
  const scopes: ((target: Target) => boolean)[] = [
    ({ page }) => page === from,
    ({ page }) => page.subsection !== null && page.subsection.path.join() === from.subsection?.path.join(),
    ({ page }) => page.section?.path[0] === from.section?.path[0],
    () => true,
  ];
  for (const inScope of scopes) {
    const found = targets.filter(inScope);
    if (found.length) return found.length === 1 ? found[0] : undefined;
  }
  return undefined;
}

/** A link settles the mention that it lies on, or is a reference of its own. */
function addLinks({ page, links }: WorkingPage, pages: Page[]): void {
  const content = contentOf(page);
  for (const link of links) {
    const element = content.findLast(({ bbox }) => containsCentre(bbox, link.bbox));
    const words = squash(link.text);
    if (!element || !words || !pages[link.page - 1]) continue;
    const mention = element.references.find(({ text }) => {
      const said = squash(text);
      return (
        words === said ||
        (words.startsWith(said) && !/\d/.test(words[said.length] ?? "")) ||
        words === said.replace(/^\p{L}+/u, "")
      );
    });
    if (!mention) {
      if (link.page !== page.page) element.references.push({ text: oneLine(link.text), page: link.page });
    } else if (mention.page === undefined) {
      const key = labelKey(mention.text);
      mention.page = link.page;
      mention.element_id = key && pages[link.page - 1]?.elements.find((target) => ownKey(target) === key)?.id;
    }
  }
}

/** Elements are related when one cites the other, or when a table or figure stands next to them under one heading. */
function relateWithinPage(page: Page): void {
  const content = contentOf(page).filter(
    (element) => element.type !== "warning" && !(element.type === "text_block" && element.role === "heading"),
  );
  const relate = (from: Element, to: Element): void => {
    const { related_figures, related_tables, related_text_blocks } = from.within_page_relations;
    const list = to.type === "figure" ? related_figures : to.type === "table" ? related_tables : related_text_blocks;
    if (!list.includes(to.id)) list.push(to.id);
  };
  content.forEach((element, index) => {
    const cited = element.references.filter(({ element_id = "" }) => pageOfId(element_id) === page.page);
    const related = content.filter(({ id }) => cited.some(({ element_id }) => element_id === id));
    const next = content[index + 1];
    const shown = [element.type, next?.type].some((type) => type === "figure" || type === "table");
    if (next && shown && next.heading_path === element.heading_path) related.push(next);
    for (const other of related) {
      relate(element, other);
      relate(other, element);
    }
  });
}
