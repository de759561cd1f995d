// The reply of get_section. A long one is cut between pages, and each part can be read alone.
import { type Element, elementText } from "../manual/element.js";
import { pageOfId } from "../manual/element-base.js";
import { inline } from "../manual/markdown.js";
import type { Page } from "../manual/page.js";
import { preparationIn } from "../manual/preparation.js";
import type { Table } from "../manual/table.js";
import { tableMarkdown } from "../manual/tables/forms.js";
import { stitchTable } from "../manual/tables/stitch.js";
import type { SectionText } from "../search/read-section.js";
import { pack } from "../text/pack.js";
import { chainJson } from "./chain.js";
import { renderElements } from "./elements.js";
import { dotted, pageName, paragraphs } from "./format.js";
import { renderPreparation } from "./preparation.js";
import { mergedProvenance, provenanceNote } from "./provenance.js";

/** Of the manual's own words: about six full pages. */
const MAX_PART_CHARS = 16_000;

const lengthOf = ({ elements }: Page): number => elements.reduce((sum, one) => sum + elementText(one).length + 1, 0);

const partsOf = (whole: SectionText): SectionText[] =>
  pack(whole.pages, lengthOf, MAX_PART_CHARS).map((pages) => ({ ...whole, pages }));

const elementsOf = ({ pages }: SectionText): Element[] => pages.flatMap(({ elements }) => elements);

/** The tables that have several parts among these elements, each as its parts. */
function tableChains(elements: Element[]): Table[][] {
  const chains: Table[][] = [];
  for (const table of elements.filter((element) => element.type === "table")) {
    const chain = chains.find((parts) => parts.at(-1)?.id === table.cross_page_context.previous_part);
    if (chain) chain.push(table);
    else chains.push([table]);
  }
  return chains.filter((parts) => parts.length > 1);
}

/** The warnings that govern a part and are not in it: those outside the section, and those of its other parts. */
function warningsOver(part: SectionText, whole: SectionText): Element[] {
  const elements = elementsOf(part);
  const governing = new Set(elements.flatMap(({ warnings }) => warnings));
  return [...whole.warnings, ...elementsOf(whole)].filter((one) => governing.has(one.id) && !elements.includes(one));
}

export function renderSection(whole: SectionText): string[] {
  return partsOf(whole).map((part) => {
    const elements = elementsOf(part);
    const chains = tableChains(elements);
    const warnings = warningsOver(part, whole);
    return paragraphs([
      dotted([`# ${inline(whole.manual)}`, whole.section && inline(whole.section.path.join(" > "))]),
      renderPreparation(preparationIn(elements)),
      warnings.length > 0 && paragraphs(["Warnings from elsewhere that apply here:", renderElements(warnings)]),
      ...part.pages.map((page) => renderPage(page, chains)),
    ]);
  });
}

function renderPage(page: Page, chains: Table[][]): string {
  const chainOf = (element: Element): Table[] | undefined =>
    chains.find((parts) => parts.some((part) => part === element));
  // What is printed between steps is shown between them, so the rest of the page is rendered in runs.
  const runs: Element[][] = [];
  for (const element of page.elements) {
    const last = runs.at(-1);
    if (last?.[0] && !chainOf(last[0]) && !chainOf(element)) last.push(element);
    else runs.push([element]);
  }
  const renderRun = (run: Element[]): string => {
    const chain = run[0] && chainOf(run[0]);
    if (!chain) return renderElements(run);
    return chain[0] === run[0] ? renderStitched(chain) : `${run[0]?.id} is joined to ${chain[0]?.id} above.`;
  };
  return paragraphs([
    `--- ${pageName(page)} ---`,
    page.kind === "unread" && "This page has not been read: look at it with get_page and image.",
    ...runs.map(renderRun),
  ]);
}

function renderStitched(parts: Table[]): string {
  const [first, last] = [parts[0] as Table, parts.at(-1) as Table];
  const { previous_part } = first.cross_page_context;
  const { next_part } = last.cross_page_context;
  const head = dotted([
    `${first.id} to ${last.id}`,
    first.model_applicability.length > 0 && `for ${inline(first.model_applicability.join(", "))}`,
    previous_part && `continued from p. ${pageOfId(previous_part)}`,
    next_part && `continues on p. ${pageOfId(next_part)}`,
    provenanceNote(mergedProvenance(parts)),
    inline([...new Set(parts.flatMap(({ problems }) => problems))].join(" ")),
  ]);
  return paragraphs([head, tableMarkdown(stitchTable(parts))]);
}

export function sectionJson(whole: SectionText): object[] {
  return partsOf(whole).map((part) => {
    const elements = elementsOf(part);
    return {
      manual: whole.manual,
      section: whole.section,
      pages: part.pages.map(({ page }) => page),
      preparation: preparationIn(elements),
      warnings: warningsOver(part, whole),
      elements,
      stitched_tables: tableChains(elements).map((parts) =>
        chainJson({ parts, between: [], warnings: [], series: [] }),
      ),
    };
  });
}
