import { UserError } from "../../errors.js";
import { contentOf } from "../../manual/page.js";
import { withInherited } from "../../manual/tables/stitch.js";
import { warningsOutside } from "../../manual/warnings.js";
import { findElement } from "../../store/elements.js";
import { defineViewerTool } from "../tool.js";
import { citedPageInput, findHighlights, resolveCitedPage } from "./cited-page.js";
import type { Highlights, PageView } from "./views.js";

export const viewerPage = defineViewerTool({
  name: "viewer_page",
  title: "A page for the viewer",
  description: "For the viewer only: a page's elements, and where its highlights stand.",
  input: citedPageInput,
  async run(args, context): Promise<PageView> {
    const { manual, page } = await resolveCitedPage(args, context);
    const wanted = args.highlight ?? [];
    const highlights = await findHighlights(wanted, manual, page, context).catch((error): Highlights => {
      // The text can be shown without the PDF. The request for the picture says what is wrong with the file.
      if (error instanceof UserError) return { marks: [], missing: wanted, repeated: [] };
      throw error;
    });
    const { id, title, page_count, sha256 } = manual;
    const elements = contentOf(page).map((element) => (element.type === "table" ? withInherited(element) : element));
    return {
      manual: { id, title, page_count, sha256 },
      page: { ...page, elements },
      warnings: await warningsOutside(page.elements, (other) => findElement(context.library, manual, other)),
      ...highlights,
    };
  },
});
