import { UserError } from "../errors.js";
import type { Picture } from "../ingest/pdf/document.js";
import type { Element, Figure } from "../manual/element.js";
import { pageOfId } from "../manual/element-base.js";
import { inline } from "../manual/markdown.js";
import type { Page } from "../manual/page.js";
import { dotted, pageName, paragraphs, renderElements } from "../replies/elements.js";
import type { Build, LibraryReader } from "../store/library.js";
import { pagesInBatches } from "../store/pages.js";
import { labelKey } from "../text/labels.js";
import { resolveElement } from "./elements.js";
import { manualParameter, shortText } from "./parameters.js";
import { cropOf, pictureOf } from "./pictures.js";
import { resolveManual } from "./resolve.js";
import { defineTool } from "./tool.js";

const MAX_NAMED = 12;

interface FigureResult {
  manual: string;
  page: Page;
  figure: Figure;
  /** The tables beside the figure that list its callouts. */
  keys: Element[];
  picture: Picture;
}

export const getFigure = defineTool({
  name: "get_figure",
  title: "Look at a figure",
  description:
    'Returns a sharp picture of one figure, with its caption, callouts and legend, and the steps or text that cite it. Use it when a step says "see Figure 3-2", or to find where a part sits. For a whole page, use get_page with image.',
  input: {
    manual: manualParameter,
    figure: shortText.describe('An element id such as figure-36-1, or the label as printed, such as "Figure 3-2".'),
  },
  async run({ manual: name, figure: wanted }, context): Promise<FigureResult> {
    const { library } = context;
    const manual = await resolveManual(library, name);
    const id = pageOfId(wanted) === undefined ? await idOfLabel(library, manual, wanted) : wanted;
    const { page, element: figure } = await resolveElement(library, manual, id);
    if (figure.type !== "figure") throw new UserError(`${id} is no figure. To see it, use get_page with highlight.`);
    const keys = page.elements.filter((element) => isKeyTo(figure, element));
    return { manual: manual.id, page, figure, keys, picture: await pictureOf(manual, cropOf(figure, page), context) };
  },
  render: ({ manual, page, figure, keys }) =>
    paragraphs([
      dotted([`# ${inline(manual)}, ${pageName(page)}`, inline(figure.heading_path.slice(-2).join(" > "))]),
      renderElements([figure, ...keys]),
      figure.cited_by.length > 0 &&
        `Cited by ${figure.cited_by.slice(0, MAX_NAMED).join(", ")}; follow_cross_page_chain reads one.`,
    ]),
  json: ({ manual, page, figure }) => ({ manual, page: page.page, page_label: page.page_label, ...figure }),
  picture: ({ picture }) => picture,
});

function isKeyTo(figure: Figure, element: Element): boolean {
  if (element.type !== "table" || !figure.within_page_relations.related_tables.includes(element.id)) return false;
  const keys = element.cells.filter(({ col, header }) => col === 0 && !header);
  return keys.length > 1 && keys.every(({ text }) => /^\(?(?:\d{1,2}|[A-Z])[.)]?$/.test(text));
}

async function idOfLabel(library: LibraryReader, manual: Build, label: string): Promise<string> {
  const key = labelKey(label) ?? labelKey(`Figure ${label}`);
  const found: Figure[] = [];
  for await (const { elements } of pagesInBatches(library, manual)) {
    for (const element of elements) {
      if (element.type === "figure" && element.label && labelKey(element.label) === key) found.push(element);
    }
  }
  const [first, ...others] = found;
  if (first && !others.length) return first.id;
  if (!first) {
    throw new UserError(
      `No figure is labelled "${inline(label)}" in ${inline(manual.id)}. Find it with search_manual (type "figure"), or look at its page with get_page and image.`,
    );
  }
  const named = found
    .slice(0, MAX_NAMED)
    .map(({ id, heading_path }) => `${id} (${inline(heading_path.at(-1) ?? "no section")})`);
  throw new UserError(
    `${found.length} figures are labelled "${inline(label)}". Set figure to an id: ${named.join(", ")}.`,
  );
}
