import { UserError } from "../errors.js";
import { followChain, followSeries, seriesNeighbours } from "../manual/chain.js";
import type { Element } from "../manual/element.js";
import { contentOf } from "../manual/page.js";
import { warningsOutside } from "../manual/warnings.js";
import { type Chain, type ChainsResult, chainJson, renderChains } from "../replies/chain.js";
import { findElement } from "../store/elements.js";
import type { Build, LibraryReader } from "../store/library.js";
import { resolveElement } from "./elements.js";
import { manualParameter, pageParameter, shortText } from "./parameters.js";
import { resolveManual, resolvePage } from "./resolve.js";
import { defineTool } from "./tool.js";

const MAX_SERIES = 20;

export const followCrossPageChain = defineTool({
  name: "follow_cross_page_chain",
  title: "Read what runs across pages",
  description:
    "Returns the whole of a table, procedure, flow chart or text that runs over page breaks, from any of its parts, with the warnings that govern it. Use it whenever a reply says that something continues or is continued, before you rely on it. Tables that repeat the form for other models are named apart and never merged in.",
  input: {
    manual: manualParameter,
    element_id: shortText.optional().describe("Any part of the chain, such as table-25-1 or procedure-17-1."),
    page: pageParameter
      .optional()
      .describe("In place of element_id: a physical page, for every chain that touches it."),
  },
  async run({ manual: name, element_id, page }, { library }): Promise<ChainsResult> {
    const manual = await resolveManual(library, name);
    const members = await startingElements(library, manual, element_id, page);
    return { manual: manual.id, chains: await Promise.all(members.map((member) => chainOf(library, manual, member))) };
  },
  render: renderChains,
  json: ({ manual, chains }) => ({ manual, chains: chains.map(chainJson) }),
});

async function startingElements(library: LibraryReader, manual: Build, id?: string, page?: number): Promise<Element[]> {
  if (id !== undefined) return [(await resolveElement(library, manual, id)).element];
  if (page === undefined) throw new UserError("Set element_id (such as table-25-1) or page.");
  return contentOf(await resolvePage(library, manual, page)).filter((element) => {
    const { previous_part, next_part } = element.cross_page_context;
    return previous_part || next_part || seriesNeighbours(element).length;
  });
}

async function chainOf(library: LibraryReader, manual: Build, member: Element): Promise<Chain> {
  const find = (id: string): Promise<Element | undefined> => findElement(library, manual, id);
  const parts = await followChain(member, find);
  const steps = parts.flatMap((part) => (part.type === "procedure" ? part.steps : []));
  const between = (await Promise.all(steps.flatMap((step) => step.preceded_by ?? []).map(find))).filter(
    (found) => found !== undefined,
  );
  const warnings = await warningsOutside(parts, find);
  return { parts, between, warnings, series: await followSeries(parts, find, MAX_SERIES) };
}
