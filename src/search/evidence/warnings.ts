import type { ElementFinder } from "../../manual/chain.js";
import type { Element, Warning } from "../../manual/element.js";
import { pageOfId } from "../../manual/element-base.js";
import type { GoverningWarning } from "../hit.js";
import { quoted } from "./quote.js";

/** The warnings that govern these elements or are among them, in the order of the elements. */
export async function warningsFor(elements: Element[], find: ElementFinder): Promise<Warning[]> {
  const ids = new Set(elements.flatMap(({ id, type, warnings }) => (type === "warning" ? id : warnings)));
  const found = await Promise.all([...ids].map(find));
  return found.filter((element) => element?.type === "warning");
}

export function governingWarning(warning: Warning): GoverningWarning {
  return { ...quoted(warning, warning.text), page: pageOfId(warning.id) ?? 0, severity: warning.severity };
}
