// The warnings that govern an element. Every tool that quotes an element gets them here.

import type { ElementFinder } from "./chain.js";
import type { Element, Warning } from "./element.js";
import { compareIds } from "./element-base.js";

/** The warnings that govern these elements or are among them: in the order of the elements, the nearest first. */
export async function warningsFor(elements: Element[], find: ElementFinder): Promise<Warning[]> {
  const ids = new Set(elements.flatMap(({ id, type, warnings }) => (type === "warning" ? id : warnings)));
  const found = await Promise.all([...ids].map(find));
  return found.filter((element) => element?.type === "warning");
}

/** The warnings that a reader of these elements would miss: those that govern them and are not among them. */
export async function warningsOutside(elements: Element[], find: ElementFinder): Promise<Warning[]> {
  const shown = new Set(elements.map(({ id }) => id));
  const warnings = await warningsFor(elements, (id) => (shown.has(id) ? undefined : find(id)));
  return warnings.sort((a, b) => compareIds(a.id, b.id));
}
