import { foundTextParts, renderFoundText } from "../replies/found-text.js";
import type { FoundText } from "../search/find-text.js";
import { searchedManualParameter, shortText } from "./parameters.js";
import { resolveScope } from "./resolve.js";
import { defineTool } from "./tool.js";

export const findText = defineTool({
  name: "find_text",
  title: "Find a phrase everywhere",
  description:
    "Lists every page that has an exact phrase or part number, with its line, and gives the total. Case, spacing and " +
    'hyphens need not match. Use it for "everywhere that…", or to prove that the manual does not have something. It ' +
    "does not rank or look for other wordings: search_manual does.",
  input: {
    text: shortText.describe('The phrase or number, such as "thread locker" or "7024-118".'),
    manual: searchedManualParameter,
  },
  async run({ text, manual }, { library, signal }): Promise<FoundText> {
    const finder = await import("../search/find-text.js");
    return finder.findText(library, { text, signal, ...(await resolveScope(library, manual)) });
  },
  render: renderFoundText,
  json: foundTextParts,
});
