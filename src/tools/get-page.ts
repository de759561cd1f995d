import { z } from "zod";
import { UserError } from "../errors.js";
import type { Mark } from "../ingest/pdf/document.js";
import { inline } from "../manual/markdown.js";
import { contentOf, type Page } from "../manual/page.js";
import { warningsOutside } from "../manual/warnings.js";
import { type PageResult, renderPageText } from "../replies/page.js";
import { findElement } from "../store/elements.js";
import type { Build, LibraryReader } from "../store/library.js";
import { manualParameter, pageParameter, shortText } from "./parameters.js";
import { pictureOf } from "./pictures.js";
import { resolveManual, resolvePage, resolvePdf } from "./resolve.js";
import { defineTool, type ToolContext } from "./tool.js";

const MAX_HIGHLIGHTS = 20;
const MAX_NAMED_PAGES = 12;
const ELEMENT_COLOR = "#e11d48";
const WORD_COLOR = "#facc15";

export const getPage = defineTool({
  name: "get_page",
  title: "Read a page",
  description:
    "Reads one page of a manual whole and in order: headings, text, steps, tables, figures and warnings, each with its element id, and the warnings on other pages that apply. Use it after search_manual when a hit needs its context, or to follow a reference. Set image to see the page as printed, for a diagram or to confirm a doubtful value.",
  input: {
    manual: manualParameter,
    page: pageParameter.optional(),
    page_label: shortText.optional().describe('The page number as printed, such as "2-13" or "iv", in place of page.'),
    image: z.boolean().default(false).describe("Also return a picture of the page."),
    highlight: z
      .array(shortText)
      .max(MAX_HIGHLIGHTS)
      .optional()
      .describe("Element ids or words to mark on the picture. Implies image."),
  },
  async run({ manual: name, page: number, page_label, image, highlight = [] }, context): Promise<PageResult> {
    const { library } = context;
    const manual = await resolveManual(library, name);
    const page = await resolvePage(library, manual, await pageNumber(library, manual, number, page_label));
    const result = {
      manual: manual.id,
      page,
      warnings: await warningsOutside(page.elements, (id) => findElement(library, manual, id)),
    };
    if (!image && !highlight.length) return result;
    const marks = await marksFor(highlight, manual, page, context);
    const picture = await pictureOf(manual, { page: page.page, marks: marks.flat() }, context);
    const missing = highlight.filter((_, index) => !marks[index]?.length);
    return { ...result, picture, notHighlighted: missing.length ? missing : undefined };
  },
  render: renderPageText,
  json: ({ manual, page, notHighlighted }) => ({ manual, ...page, not_highlighted: notHighlighted }),
  picture: ({ picture }) => picture,
});

export async function pageNumber(
  library: LibraryReader,
  manual: Build,
  number?: number,
  label?: string,
): Promise<number> {
  if (label === undefined) {
    if (number !== undefined) return number;
    throw new UserError('Set page (the physical page, from 1) or page_label (as printed, such as "2-13").');
  }
  const labels = await library.pageLabels(manual);
  const normalise = (text: string): string =>
    text
      .replace(/\s/g, "")
      .replace(/\p{Pd}/gu, "-")
      .toLowerCase();
  const pages = labels.flatMap((printed, index) =>
    printed && normalise(printed) === normalise(label) ? index + 1 : [],
  );
  const [first] = pages;
  if (first === undefined) {
    const printed = labels.filter((known) => known !== null);
    const hint = printed.length
      ? `Its labels run from ${inline(printed[0] ?? "")} to ${inline(printed.at(-1) ?? "")}`
      : "It has no labels";
    throw new UserError(
      `No page of ${inline(manual.id)} is labelled "${inline(label)}". ${hint}; or set page, from 1 to ${manual.page_count}.`,
    );
  }
  if (number === undefined ? pages.length === 1 : pages.includes(number)) return number ?? first;
  throw new UserError(
    `"${inline(label)}" is the label of page ${pages.slice(0, MAX_NAMED_PAGES).join(" and ")}. Set page alone, to the one that you mean.`,
  );
}

/** For each thing to highlight, its marks. The page's words are read only when one of the things is no element. */
async function marksFor(
  wanted: string[],
  manual: Build,
  page: Page,
  { library, signal }: ToolContext,
): Promise<Mark[][]> {
  const boxes = new Map(contentOf(page).map(({ id, bbox }) => [id, bbox]));
  const { readGeometry } = await import("../ingest/reader/read-pdf.js");
  const { findPhrase } = await import("../ingest/layout/find-phrase.js");
  const needsWords = wanted.some((id) => !boxes.has(id));
  const geometry = needsWords ? await readGeometry(await resolvePdf(library, manual), page.page, signal) : undefined;
  return wanted.map((text): Mark[] => {
    const bbox = boxes.get(text);
    if (bbox) return [{ bbox, color: ELEMENT_COLOR, style: "outline", label: text }];
    return (geometry ? findPhrase(geometry, text) : []).map((found) => ({
      bbox: found,
      color: WORD_COLOR,
      style: "highlight",
    }));
  });
}
