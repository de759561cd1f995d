import { z } from "zod";
import { UserError } from "../errors.js";
import { codeListJson, renderCodeList } from "../replies/code-list.js";
import { codeLookUpsJson, renderCodeLookUps } from "../replies/code-matches.js";
import { lines, paragraphs } from "../replies/format.js";
import { newerRevisionNote } from "../search/manuals/revisions.js";
import { unreadNotes } from "../search/manuals/unread.js";
import { SPECIFIC_KINDS } from "../text/codes/kinds.js";
import { queryText, searchedManualParameter, shortText } from "./parameters.js";
import { resolveManual, resolveScope } from "./resolve.js";
import { defineTool } from "./tool.js";

export const lookupCode = defineTool({
  name: "lookup_code",
  title: "Look up a code",
  description:
    "Use this when you have an exact identifier: a fault or display code, an SPN/FMI pair, a parameter, a register, " +
    "a command, a signal or a part number. Returns its whole entry first, even across pages, then where else it is " +
    "mentioned. Spacing, hyphens and case need not match the manual. A code that is not there is reported as absent, " +
    "and similar codes are listed apart: they are other codes. With `prefix` or `kind` and no `code`, lists one " +
    "manual's codes with their titles. For a symptom or a topic, use search_manual.",
  input: {
    code: queryText
      .optional()
      .describe(
        'One code, as typed or displayed: "E12", "spn 100 fmi 1", "P-0301", "0x2103", ":VOLT:PROT". Or a pasted ' +
          "message or log that has codes.",
      ),
    manual: searchedManualParameter,
    prefix: shortText.optional().describe('Lists the codes that begin so: "F07", "P1.", "SPN 100".'),
    kind: z
      .enum(SPECIFIC_KINDS)
      .optional()
      .describe("Lists the codes of this kind. With `code`, says what a bare number is the code of."),
  },
  async run({ code, manual, prefix, kind }, { library }) {
    if (code && prefix) throw new UserError("Give either code, to look one up, or prefix, to list codes.");
    if (code) {
      const { lookUpMessage } = await import("../codes/look-up-message.js");
      const { manuals, unread } = await resolveScope(library, manual);
      const found = await lookUpMessage(library, manuals, code, kind);
      const quoted = new Set(found.lookUps.flatMap(({ matches }) => matches.map((match) => match.manual)));
      const stored = await library.manuals();
      const onRevisions = manuals.flatMap((one) => (quoted.has(one.id) && newerRevisionNote(one, stored)) || []);
      return { ...found, notes: [...unreadNotes([...manuals, ...unread]), ...onRevisions] };
    }
    if (!prefix && !kind) {
      throw new UserError("lookup_code: code is missing or empty. Give a code, or a prefix or a kind to list codes.");
    }
    const { listCodes } = await import("../codes/list-codes.js");
    const listed = await resolveManual(library, manual);
    return { ...(await listCodes(library, listed, { prefix, kind })), notes: unreadNotes([listed]) };
  },
  render(result) {
    const [first, ...rest] = "codes" in result ? renderCodeList(result) : renderCodeLookUps(result);
    return [paragraphs([lines(result.notes), first]), ...rest];
  },
  json: (result) => ("codes" in result ? codeListJson(result) : { ...codeLookUpsJson(result), notes: result.notes }),
});
