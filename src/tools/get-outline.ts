import { z } from "zod";
import { UserError } from "../errors.js";
import { inline } from "../manual/markdown.js";
import type { Section } from "../manual/page.js";
import { type OutlineEntry, type OutlineResult, renderOutline } from "../replies/outline.js";
import { sectionsNamed } from "../search/query/sections.js";
import { manualParameter, shortText } from "./parameters.js";
import { resolveManual } from "./resolve.js";
import { defineTool } from "./tool.js";

/** When no depth is asked for, levels are added for as long as the list stays this short. */
const DEFAULT_MAX_SECTIONS = 100;

/** A section of the outline, with its depth under the section that was asked for. */
type Branch = [section: Section, level: number];

export const getOutline = defineTool({
  name: "get_outline",
  title: "List a manual's sections",
  description:
    "Lists a manual's chapters and sections with their page ranges. Use it to see what a manual covers, to find where a topic lies when search is too narrow, or to get a section's name for search_manual. Set section to open one branch.",
  input: {
    manual: manualParameter,
    section: shortText
      .optional()
      .describe('A section\'s number ("2.3") or words of its title. Leave it out for the whole manual.'),
    depth: z
      .int()
      .min(1)
      .optional()
      .describe("How many levels to list, under section when that is set. By default, as many as keep the list short."),
  },
  async run({ manual: name, section, depth }, { library }): Promise<OutlineResult> {
    const manual = await resolveManual(library, name);
    const [outline, labels] = await Promise.all([library.outline(manual), library.pageLabels(manual)]);
    const branches = section
      ? branchesOf(outline, section)
      : outline.map((entry): Branch => [entry, entry.path.length]);
    if (section && !branches.length) {
      throw new UserError(
        `No section "${inline(section)}" in ${inline(manual.id)}. Call get_outline without section for its chapters, or use search_manual.`,
      );
    }
    const deepest = depth ?? fittingDepth(branches);
    const sections: OutlineEntry[] = [];
    for (const [entry, level] of branches) {
      const last = sections.at(-1);
      if (level <= deepest) sections.push({ ...entry, page_label: labels[entry.first_page - 1] ?? null });
      else if (last) last.more_sections = (last.more_sections ?? 0) + 1;
    }
    return { manual: manual.id, title: manual.title, page_count: manual.page_count, sections };
  },
  render: renderOutline,
});

/** The sections that fit `name` best, each with all that stands under it. */
function branchesOf(outline: Section[], name: string): Branch[] {
  const named = new Set(sectionsNamed(outline, name));
  let rootDepth = Infinity;
  return outline.flatMap((section): Branch[] => {
    if (section.path.length <= rootDepth) rootDepth = named.has(section) ? section.path.length : Infinity;
    return rootDepth === Infinity ? [] : [[section, section.path.length - rootDepth]];
  });
}

function fittingDepth(branches: Branch[]): number {
  const levels = branches.map(([, level]) => level).sort((a, b) => a - b);
  return Math.max(1, (levels[DEFAULT_MAX_SECTIONS] ?? Infinity) - 1);
}
