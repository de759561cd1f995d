import { defineSuite } from "../suite.js";

export const claims = defineSuite({
  name: "claims",
  figures: ["false_not_supported", "true_supported", "true_not_refused"],
  labels: ["claims"],
  async score({ manual: { labels }, serve, check }) {
    const { json } = await serve();
    for (const label of labels.claims) {
      const { verdict } = await json<{ verdict: string }>("check_citation", { page: label.page, claim: label.claim });
      const detail = { ...label, got: verdict };
      if (label.holds) {
        check("true_supported", verdict === "supported", detail);
        check("true_not_refused", verdict !== "not_supported", detail);
      } else check("false_not_supported", verdict !== "supported", detail);
    }
  },
});
