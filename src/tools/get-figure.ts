import { UserError } from "../errors.js";
import type { Element, Figure } from "../manual/element.js";
import { pageOfId } from "../manual/element-base.js";
import { inline } from "../manual/markdown.js";
import { type FigureResult, renderFigureResult } from "../replies/figure.js";
import type { Build, LibraryReader } from "../store/library.js";
import { pagesInBatches } from "../store/pages.js";
import { labelKey } from "../text/labels.js";
import { resolveElement } from "./elements.js";
import { manualParameter, shortText } from "./parameters.js";
import { cropOf, pictureOf } from "./pictures.js";
import { resolveManual } from "./resolve.js";
import { defineTool } from "./tool.js";

const MAX_NAMED_FIGURES = 12;

export const getFigure = defineTool({
  name: "get_figure",
  title: "Look at a figure",
  description:
    'Returns a sharp picture of one figure, with its caption, callouts and legend, the steps of a flow chart, and the steps or text that cite it. Use it when a step says "see Figure 3-2", or to find where a part sits. For a whole page, use get_page with image.',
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
    const legendTables = page.elements.filter((element) => isLegendTable(figure, element));
    return {
      manual: manual.id,
      page,
      figure,
      legendTables,
      picture: await pictureOf(manual, cropOf(figure, page), context),
    };
  },
  render: renderFigureResult,
  json: ({ manual, page, figure }) => ({ manual, page: page.page, page_label: page.page_label, ...figure }),
  picture: ({ picture }) => picture,
});

/** Whether the element is a table beside the figure whose first column holds only callouts. */
function isLegendTable(figure: Figure, element: Element): boolean {
  if (element.type !== "table" || !figure.within_page_relations.related_tables.includes(element.id)) return false;
  const firstColumn = element.cells.filter(({ col, header }) => col === 0 && !header);
  return firstColumn.length > 1 && firstColumn.every(({ text }) => /^\(?(?:\d{1,2}|[A-Z])[.)]?$/.test(text));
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
    .slice(0, MAX_NAMED_FIGURES)
    .map(({ id, heading_path }) => `${id} (${inline(heading_path.at(-1) ?? "no section")})`);
  throw new UserError(
    `${found.length} figures are labelled "${inline(label)}". Set figure to an id: ${named.join(", ")}.`,
  );
}
