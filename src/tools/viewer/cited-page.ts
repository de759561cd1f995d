// The arguments that show_page shares with the viewer, which passes them on as the agent gave them.
import { z } from "zod";
import { contentOf, type Page } from "../../manual/page.js";
import type { Build } from "../../store/library.js";
import { pageNumber } from "../get-page.js";
import { manualParameter, pageParameter, shortText } from "../parameters.js";
import { resolveManual, resolvePage, resolvePdf } from "../resolve.js";
import type { Arguments, ToolContext } from "../tool.js";
import type { Highlights } from "./views.js";

const MAX_HIGHLIGHTS = 20;

export const citedPageInput = {
  manual: manualParameter,
  page: pageParameter.optional(),
  page_label: shortText.optional().describe('The page number as printed, such as "2-13" or "iv", in place of page.'),
  highlight: z
    .array(shortText)
    .max(MAX_HIGHLIGHTS)
    .optional()
    .describe(
      "What to mark: a row or step as a reply quoted it, printed words, or an element id. Words beside an id are looked for in that element first.",
    ),
};

export async function resolveCitedPage(
  { manual: name, page, page_label }: Arguments<typeof citedPageInput>,
  { library }: ToolContext,
): Promise<{ manual: Build; page: Page }> {
  const manual = await resolveManual(library, name);
  return { manual, page: await resolvePage(library, manual, await pageNumber(library, manual, page, page_label)) };
}

/** The PDF is opened only when something other than an element is to be marked. */
export async function findHighlights(
  wanted: string[],
  manual: Build,
  page: Page,
  { library, signal }: ToolContext,
): Promise<Highlights> {
  const { locate } = await import("./locate.js");
  const ids = contentOf(page).map(({ id }) => id);
  if (wanted.every((text) => ids.includes(text))) return locate(wanted, page, undefined);
  const { readGeometry } = await import("../../ingest/reader/read-pdf.js");
  return locate(wanted, page, await readGeometry(await resolvePdf(library, manual), page.page, signal));
}
