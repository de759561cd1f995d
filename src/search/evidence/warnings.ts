import type { ElementFinder } from "../../manual/chain.js";
import type { Element, Warning } from "../../manual/element.js";

/** The warnings that govern these elements or are among them, in the order of the elements. */
export async function warningsFor(elements: Element[], find: ElementFinder): Promise<Warning[]> {
  const ids = new Set(elements.flatMap(({ id, type, warnings }) => (type === "warning" ? id : warnings)));
  const found = await Promise.all([...ids].map(find));
  return found.filter((element) => element?.type === "warning");
}
