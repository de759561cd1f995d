import type { ClaimCheck } from "../citations/check-claim.js";
import type { CheckedValue, Quoted } from "../citations/check-value.js";
import { inline, quote } from "../manual/markdown.js";
import { modelList } from "../replies/hits.js";
import { provenanceNote } from "../replies/provenance.js";
import { manualParameter, pageParameter, queryText } from "./parameters.js";
import { resolveManual, resolvePage } from "./resolve.js";
import { defineTool } from "./tool.js";

const VERDICTS: Record<ClaimCheck["verdict"], string> = {
  supported: "Supported: each value of the claim is on the page. Only values were checked, so read the rows below.",
  uncertain: "Uncertain: the values are on the page, but not all could be confirmed.",
  not_supported: "NOT supported as worded. Correct the claim or the page.",
  unchecked: "Nothing was checked: the claim has no number or code. Read the page with get_page.",
};

export const checkCitation = defineTool({
  name: "check_citation",
  title: "Check a citation",
  description:
    "Use this before you state a value. Checks each number, unit and code of a claim against the page that you cite, " +
    "and shows the row or sentence that it stands in, so that a value from the wrong row, the wrong model's column " +
    "or with the wrong unit shows. Name the thing and the model in the claim. Words alone are not verified, nor are " +
    "values that you converted or computed.",
  input: {
    manual: manualParameter,
    page: pageParameter,
    claim: queryText.describe('What you mean to say: "The 410 with outriggers holds 39.6 gal of hydraulic oil."'),
  },
  async run({ manual: name, page: number, claim }, { library }) {
    const manual = await resolveManual(library, name);
    const page = await resolvePage(library, manual, number);
    const { checkClaim } = await import("../citations/check-claim.js");
    return { manual: manual.id, page: page.page, ...checkClaim(claim, [page], manual) };
  },
  render({ manual, page, verdict, values }) {
    const shown = new Set<string>();
    return [
      `${inline(manual)}, p. ${page} · ${VERDICTS[verdict]}`,
      ...values.map((value) => renderValue(value, shown)),
    ].join("\n\n");
  },
});

/** `shown` has the rows that the reply has quoted so far; values that share a row share its quotation. */
function renderValue({ value, problem, stands_in, better_fit }: CheckedValue, shown: Set<string>): string {
  const place = (lead: string, { element_id, models, text, ...origin }: Quoted): string => {
    const head = [`${lead} ${element_id}`, models.length > 0 && `for ${modelList(models)}`, provenanceNote(origin)];
    const again = shown.has(text);
    shown.add(text);
    return `${head.filter(Boolean).join(" · ")}${again ? " (quoted above)" : `\n${quote(text)}`}`;
  };
  return [
    `**${inline(value)}**: ${problem ? inline(problem) : "found."}`,
    stands_in && place("It stands in", stands_in),
    better_fit && place("The claim's words fit", better_fit),
  ]
    .filter(Boolean)
    .join("\n");
}
