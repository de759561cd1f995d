import type { Mark } from "../ingest/pdf/document.js";
import { inline } from "../manual/markdown.js";
import { lines, pageName } from "../replies/format.js";
import { pictureOf } from "./pictures.js";
import { defineTool } from "./tool.js";
import { citedPageInput, findHighlights, resolveCitedPage } from "./viewer/cited-page.js";
import type { PageMark } from "./viewer/views.js";

const MARK_LOOKS: Record<PageMark["kind"], Omit<Mark, "bbox">> = {
  element: { color: "#e11d48", style: "outline" },
  line: { color: "#fde68a", style: "highlight" },
  words: { color: "#facc15", style: "highlight" },
};

const listed = (texts: string[]): string => texts.map((text) => `"${inline(text)}"`).join(", ");

export const showPage = defineTool({
  name: "show_page",
  title: "Show a page to the user",
  description:
    "Shows the user a page as it is printed, opened on the row or step that you cite. Use it when you give a value that someone will act on, a diagram, or anything flagged. Where the client has apps, the user gets a viewer and you get no picture; elsewhere the reply is a marked picture. To read a page yourself, use get_page.",
  input: citedPageInput,
  viewer: "opens",
  async run(args, context) {
    const { manual, page } = await resolveCitedPage(args, context);
    const { marks, missing, repeated } = await findHighlights(args.highlight ?? [], manual, page, context);
    const drawn = marks.map(({ kind, bbox }) => ({ bbox, ...MARK_LOOKS[kind] }));
    return {
      manual: manual.id,
      page: page.page,
      page_label: page.page_label,
      missing,
      repeated,
      picture: context.hasApps ? undefined : await pictureOf(manual, { page: page.page, marks: drawn }, context),
    };
  },
  render: ({ manual, missing, repeated, picture, ...page }) =>
    lines([
      `${inline(manual)}, ${pageName(page)} is ${picture ? "in the picture" : "open in the user's viewer"}.`,
      missing.length > 0 &&
        `Not marked, since no one place on this page was found for it: ${listed(missing)}. Check it with get_page.`,
      repeated.length > 0 &&
        `Marked in several places: ${listed(repeated)}. To single one out, give its whole row or step.`,
    ]),
  json: ({ manual, page, page_label, missing, repeated, picture }) => ({
    manual,
    page,
    page_label,
    shown_in: picture ? "picture" : "viewer",
    not_highlighted: missing.length ? missing : undefined,
    highlighted_more_than_once: repeated.length ? repeated : undefined,
  }),
  picture: ({ picture }) => picture,
});
