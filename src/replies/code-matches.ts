import type { CodeLookUp } from "../codes/look-up.js";
import type { CodeMatch } from "../codes/matches.js";
import { inline, quote } from "../manual/markdown.js";
import { dotted, lines, paragraphs } from "./format.js";
import { modelList, renderWarning } from "./hits.js";
import { provenanceNote } from "./provenance.js";

export function renderCodeLookUp(result: CodeLookUp): string {
  return result.matches.length ? renderMatches(result) : renderAbsence(result);
}

function renderMatches({ matches, also_on, similar }: CodeLookUp): string {
  const definitions = matches.filter(({ role }) => role === "definition");
  const mentions = matches.filter(({ role }) => role === "mention");
  return paragraphs([
    ...definitions.map(renderMatch),
    mentions.length > 0 && (definitions.length ? "Mentioned in:" : "It has no entry of its own. It is mentioned in:"),
    ...mentions.map(renderMatch),
    ...also_on.map(
      ({ manual, pages, and_more }) =>
        `Also in ${inline(manual)} on p. ${pages.join(", ")}${and_more ? " and more" : ""} (get_page).`,
    ),
    renderSimilar(similar),
  ]);
}

function renderMatch(match: CodeMatch): string {
  const { manual, page, page_label, last_page, section, models, continues_on_page, text } = match;
  const pages = last_page > page ? `pp. ${page}-${last_page}` : `p. ${page}`;
  const printed = page_label && page_label !== String(page) ? ` (printed ${inline(page_label)})` : "";
  const head = [
    match.role === "definition" && `**${inline(match.code)}**`,
    `${inline(manual)}, ${pages}${printed}`,
    section && inline(section),
    match.role === "definition" && match.element_id,
    models.length > 0 && `for ${modelList(models)}`,
    provenanceNote(match, text),
  ];
  return lines([
    dotted(head),
    quote(text),
    continues_on_page !== undefined && `The entry may go on: get_page with page ${continues_on_page}.`,
    ...(match.warnings ?? []).map(renderWarning),
  ]);
}

function renderAbsence({ code, similar }: CodeLookUp): string {
  return paragraphs([
    `Code "${inline(code)}" was not found. For words or a symptom, use search_manual.`,
    renderSimilar(similar),
  ]);
}

function renderSimilar(similar: CodeLookUp["similar"]): string {
  const codes = similar.map(({ manual, code, page }) => `- ${inline(code)} (${inline(manual)}, p. ${page})`);
  return codes.length ? ["Similar, but other codes, whose entries do not apply:", ...codes].join("\n") : "";
}
