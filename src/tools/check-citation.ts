import { renderClaimCheck } from "../replies/claim-check.js";
import { manualParameter, pageParameter, queryText } from "./parameters.js";
import { resolveManual, resolvePage } from "./resolve.js";
import { defineTool } from "./tool.js";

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
  render: renderClaimCheck,
});
