import { z } from "zod";
import { renderCodeLookUp } from "../replies/code-matches.js";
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
  render: renderCodeLookUp,
});
