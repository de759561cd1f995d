import type { ClaimCheck } from "../citations/check-claim.js";
import type { CheckedValue, Quoted } from "../citations/check-value.js";
import { inline, quote } from "../manual/markdown.js";
import { dotted, lines, paragraphs } from "./format.js";
import { modelList } from "./hits.js";
import { provenanceNote } from "./provenance.js";

const VERDICTS: Record<ClaimCheck["verdict"], string> = {
  supported: "Supported: each value of the claim is on the page. Only values were checked, so read the rows below.",
  uncertain: "Uncertain: the values are on the page, but not all could be confirmed.",
  not_supported: "NOT supported as worded. Correct the claim or the page.",
  unchecked: "Nothing was checked: the claim has no number or code. Read the page with get_page.",
};

export function renderClaimCheck({
  manual,
  page,
  verdict,
  values,
}: ClaimCheck & { manual: string; page: number }): string {
  const shown = new Set<string>();
  return paragraphs([
    `${inline(manual)}, p. ${page} · ${VERDICTS[verdict]}`,
    ...values.map((value) => renderValue(value, shown)),
  ]);
}

/** `shown` has the rows that the reply has quoted so far; values that share a row share its quotation. */
function renderValue({ value, problem, stands_in, better_fit }: CheckedValue, shown: Set<string>): string {
  const place = (lead: string, { element_id, models, text, ...origin }: Quoted): string => {
    const head = [`${lead} ${element_id}`, models.length > 0 && `for ${modelList(models)}`, provenanceNote(origin)];
    const again = shown.has(text);
    shown.add(text);
    return `${dotted(head)}${again ? " (quoted above)" : `\n${quote(text)}`}`;
  };
  return lines([
    `**${inline(value)}**: ${problem ? inline(problem) : "found."}`,
    stands_in && place("It stands in", stands_in),
    better_fit && place("The claim's words fit", better_fit),
  ]);
}
