import { citedPage } from "../citations/cited-pages.js";
import { renderClaimCheck } from "../replies/claim-check.js";
import { newerRevisionNote } from "../search/manuals/revisions.js";
import { manualParameter, pageParameter, queryText } from "./parameters.js";
import { resolveManual, resolvePage } from "./resolve.js";
import { defineTool } from "./tool.js";

export const checkCitation = defineTool({
  name: "check_citation",
  title: "Check a citation",
  description:
    "Use this before you state a value. Checks each number, unit, bound and code of a claim against the page that " +
    "you cite. It is supported only when no other value there fits the claim as well; when it is uncertain, you get " +
    "the row beside its rivals to decide. Name the thing, the model and the conditions in the claim. Unit " +
    "conversions are checked; sums and words alone are not.",
  input: {
    manual: manualParameter,
    page: pageParameter,
    claim: queryText.describe('What you mean to say: "The 410 with outriggers holds 39.6 gal of hydraulic oil."'),
    subject: queryText
      .optional()
      .describe(
        'The row and column, in the manual\'s own words and language: "System Capacity, With Outriggers, 410".',
      ),
    quote: queryText.optional().describe("The sentence or row that the claim rests on, copied from the page."),
  },
  async run({ manual: name, page: number, ...citation }, { library }) {
    const manual = await resolveManual(library, name);
    const page = await resolvePage(library, manual, number);
    const { checkClaim } = await import("../citations/check-claim.js");
    const cited = await citedPage(library, manual, page);
    const newer = newerRevisionNote(manual, await library.manuals());
    return {
      manual: manual.id,
      page: page.page,
      ...checkClaim(citation, [cited], manual),
      notes: newer ? [newer] : [],
    };
  },
  render: renderClaimCheck,
});
