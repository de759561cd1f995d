import type { ClaimCheck } from "../citations/check-claim.js";
import type { CheckedValue, Quoted } from "../citations/checked-value.js";
import { inline, quote } from "../manual/markdown.js";
import { dotted, lines, paragraphs } from "./format.js";
import { modelList } from "./hits.js";
import { provenanceNote } from "./provenance.js";

const VERDICTS: Record<ClaimCheck["verdict"], string> = {
  supported:
    "Supported: no other value on the page fits the claim as well. See that the row below is about your subject.",
  uncertain:
    "UNCERTAIN: decide from the rows below, or check again with `subject` (the row and column in the manual's words).",
  not_supported: "NOT supported as worded. Correct the claim or the page.",
  unchecked: "Nothing was checked: the claim has no number or code. Read the page with get_page.",
};

export function renderClaimCheck(check: ClaimCheck & { manual: string; page: number; notes: string[] }): string {
  const { manual, page, verdict, values, quote_found, notes } = check;
  const shown = new Set<string>();
  return paragraphs([
    `${inline(manual)}, p. ${page} · ${VERDICTS[verdict]}`,
    ...notes,
    quote_found === false && "Your `quote` is not on this page. Copy it from get_page, or correct the page.",
    ...values.map((value) => renderCheckedValue(value, shown, page)),
  ]);
}

/** `shown` has the rows that the reply has quoted so far; values that share a row share its quotation. */
export function renderCheckedValue(checked: CheckedValue, shown: Set<string>, citedPage?: number): string {
  const { value, problem, converted_from, stands_in, better_fit, rivals = [] } = checked;
  const place = (lead: string, { page, element_id, column, models, text, ...origin }: Quoted): string => {
    const head = [
      `${lead} in ${element_id}${page === citedPage ? "" : ` on p. ${page}`}`,
      column && `under ${inline(column)}`,
      models.length > 0 && models.join(", ") !== column && `for ${modelList(models)}`,
      provenanceNote(origin),
    ];
    const again = shown.has(text);
    shown.add(text);
    return `${dotted(head)}${again ? " (quoted above)" : `\n${quote(text)}\n`}`;
  };
  const conversion = converted_from && ` It is a conversion: the page prints ${inline(converted_from)}.`;
  return lines([
    `**${inline(value)}**: ${problem ? inline(problem) : "found."}${conversion ?? ""}`,
    stands_in && place("It stands", stands_in),
    better_fit && place(`The claim's words fit ${inline(better_fit.value)}`, better_fit),
    ...rivals.map((rival) => place(`The claim may mean ${inline(rival.value)}`, rival)),
  ]).trimEnd();
}
