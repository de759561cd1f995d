import { checkClaim } from "../../src/citations/check-claim.js";
import { writtenPages } from "../support/written-pages.js";

/** Checks claims against one page of these parts. */
export const checker =
  (parts, { models = [], model_families = undefined, language = "en", ...cited } = {}) =>
  (claim, help = {}) =>
    checkClaim({ claim, ...help }, [{ page: writtenPages(parts)[0], ...cited }], { models, model_families, language });

export const statuses = ({ values }) => values.map(({ status }) => status).join(" ");
