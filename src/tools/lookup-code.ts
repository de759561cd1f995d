import { z } from "zod";
import type { CodeLookUp } from "../codes/look-up.js";
import type { CodeMatch } from "../codes/matches.js";
import { inline, quote } from "../manual/markdown.js";
import { modelList, renderWarning } from "../replies/hits.js";
import { provenanceNote } from "../replies/provenance.js";
import { searchedManualParameter } from "./parameters.js";
import { resolveManuals } from "./resolve.js";
import { defineTool } from "./tool.js";

/** Room for the name of a setting; anything longer is a question. */
const MAX_CODE_CHARS = 80;

export const lookupCode = defineTool({
  name: "lookup_code",
  title: "Look up a code",
  description:
    "Use this when you have an exact identifier: a fault or display code, an SPN/FMI pair, a parameter, a register, " +
    "a signal or a part number. Returns its whole entry first, even across pages, then where else it is mentioned. " +
    "Spacing, hyphens and case need not match the manual. A code that is not there is reported as absent, and " +
    "similar codes are listed apart: they are other codes. For a symptom or a topic, use search_manual.",
  input: {
    code: z
      .string()
      .trim()
      .min(1)
      .max(MAX_CODE_CHARS)
      .describe('One code, as typed or displayed: "E12", "spn 100 fmi 1", "P-0301", "0x2103", "1-234-567".'),
    manual: searchedManualParameter,
  },
  async run({ code, manual }, { library }) {
    const { lookUpCode } = await import("../codes/look-up.js");
    return lookUpCode(library, await resolveManuals(library, manual), code);
  },
  render: (result) => (result.matches.length ? renderMatches(result) : renderAbsence(result)),
});

function renderMatches({ matches, also_on, similar }: CodeLookUp): string {
  const definitions = matches.filter(({ role }) => role === "definition");
  const mentions = matches.filter(({ role }) => role === "mention");
  return [
    ...definitions.map(renderMatch),
    mentions.length > 0 && (definitions.length ? "Mentioned in:" : "It has no entry of its own. It is mentioned in:"),
    ...mentions.map(renderMatch),
    ...also_on.map(
      ({ manual, pages, and_more }) =>
        `Also in ${inline(manual)} on p. ${pages.join(", ")}${and_more ? " and more" : ""} (get_page).`,
    ),
    renderSimilar(similar),
  ]
    .filter(Boolean)
    .join("\n\n");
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
  return [
    head.filter(Boolean).join(" · "),
    quote(text),
    continues_on_page && `The entry may go on: get_page with page ${continues_on_page}.`,
    ...(match.warnings ?? []).map(renderWarning),
  ]
    .filter(Boolean)
    .join("\n");
}

function renderAbsence({ code, similar }: CodeLookUp): string {
  return [`Code "${inline(code)}" was not found. For words or a symptom, use search_manual.`, renderSimilar(similar)]
    .filter(Boolean)
    .join("\n\n");
}

function renderSimilar(similar: CodeLookUp["similar"]): string {
  const codes = similar.map(({ manual, code, page }) => `- ${inline(code)} (${inline(manual)}, p. ${page})`);
  return codes.length ? ["Similar, but other codes, whose entries do not apply:", ...codes].join("\n") : "";
}
