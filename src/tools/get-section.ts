import { UserError } from "../errors.js";
import { parsePageRanges } from "../ingest/page-ranges.js";
import { inline } from "../manual/markdown.js";
import type { Section } from "../manual/page.js";
import { renderSection, sectionJson } from "../replies/section.js";
import { sectionsNamed } from "../search/query/sections.js";
import { readSection, type SectionText } from "../search/read-section.js";
import type { Build } from "../store/library.js";
import { manualParameter, shortText } from "./parameters.js";
import { resolveManual, resolvePage } from "./resolve.js";
import { defineTool } from "./tool.js";

const MAX_NAMED_SECTIONS = 12;

export const getSection = defineTool({
  name: "get_section",
  title: "Read a section",
  description:
    "Reads a whole section, or a range of pages, in one call: tables joined across pages, headers and footers left " +
    "out, and a mark where each page begins. It starts with what the section says to do first, its tools and parts, " +
    "and the warnings from elsewhere that apply. Use it before you pass on a procedure. A long one comes in parts.",
  input: {
    manual: manualParameter,
    section: shortText
      .optional()
      .describe('A section\'s number ("2.3") or title, or its path as a hit gives it ("Brakes > Removal").'),
    pages: shortText.optional().describe('In place of section: physical pages, such as "12-15".'),
  },
  async run({ manual: name, section: title, pages }, { library }): Promise<SectionText> {
    if (!title === !pages) throw new UserError('Set either section, or pages such as "12-15".');
    const manual = await resolveManual(library, name);
    const section = title ? pickSection(manual, await library.outline(manual), title) : undefined;
    const numbers = parsePageRanges(pages ?? `${section?.first_page}-${section?.last_page}`);
    await resolvePage(library, manual, numbers.at(-1) ?? 0);
    return readSection(library, manual, numbers, section);
  },
  render: renderSection,
  json: sectionJson,
});

function pickSection({ id }: Build, outline: Section[], name: string): Section {
  const found = sectionsNamed(outline, name);
  const isUnder = (inner: Section, outer: Section): boolean =>
    inner.path.length > outer.path.length && outer.path.every((heading, at) => heading === inner.path[at]);
  const outermost = found.filter((section) => !found.some((other) => isUnder(section, other)));
  if (!outermost[0])
    throw new UserError(`No section "${inline(name)}" in ${inline(id)}. get_outline lists them; or set pages.`);
  if (outermost.length === 1) return outermost[0];
  const named = outermost
    .slice(0, MAX_NAMED_SECTIONS)
    .map(
      ({ path, first_page, last_page }) => `${inline(path.slice(-2).join(" > "))} (pages ${first_page}-${last_page})`,
    );
  throw new UserError(
    `"${inline(name)}" fits ${outermost.length} sections. Give the path or the pages of one, such as: ${named.join("; ")}.`,
  );
}
