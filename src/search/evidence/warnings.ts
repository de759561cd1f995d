import type { Warning } from "../../manual/element.js";
import { pageOfId } from "../../manual/element-base.js";
import type { Evidence, GoverningWarning, Hit } from "../hit.js";
import { quoted } from "./quote.js";

export function governingWarning(warning: Warning): GoverningWarning {
  return { ...quoted(warning, warning.text), page: pageOfId(warning.id) ?? 0, severity: warning.severity };
}

/**
 * Gives the warnings that there is room for and names the others, as it does those that an earlier hit has given.
 * None is cut short, since half a warning could say the opposite: one that the evidence quotes moves here, whole.
 */
export function fitWarnings(
  evidence: Evidence[],
  governing: Warning[],
  given: GoverningWarning[],
  chars: number,
): Pick<Hit, "evidence" | "warnings" | "more_warnings"> {
  const warnings: GoverningWarning[] = [];
  const more: string[] = [];
  const quotes = evidence.filter(({ type, source }) => type === "warning" && source !== "model");
  let room = chars;
  for (const warning of governing) {
    const isQuoted = quotes.some(({ element_id }) => element_id === warning.id);
    const isGiven = [...given, ...warnings].some(({ text }) => text === warning.text);
    if (isQuoted || (warning.text.length <= room && !isGiven)) {
      warnings.push(governingWarning(warning));
      room -= warning.text.length;
    } else more.push(warning.id);
  }
  return {
    evidence: evidence.filter((entry) => !quotes.includes(entry)),
    warnings,
    more_warnings: more.length ? more : undefined,
  };
}
