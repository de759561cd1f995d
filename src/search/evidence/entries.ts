// The evidence of one hit: an entry for each table, procedure or figure, and for each run of paragraphs.

import type { Element } from "../../manual/element.js";
import { tableCaption } from "../../manual/lines.js";
import type { Page } from "../../manual/page.js";
import { modelFit } from "../../text/model-names.js";
import type { Evidence } from "../hit.js";
import type { PassageLine } from "../passages/passage-line.js";
import { quoted, quoteLines } from "./quote.js";

type Run = [PassageLine, ...PassageLine[]];

/**
 * The entries, in the page's order. From the first one that is not under the hit's own `heading`, each has a title, so
 * that a value is not read as belonging to the wrong heading.
 */
export function entriesOf(
  lines: PassageLine[],
  chosen: Set<PassageLine>,
  wanted: string[],
  heading: string | undefined,
): Evidence[] {
  let impliedHeading: string | undefined = heading;
  return runsOf(lines, wanted).flatMap((run) => {
    const [first, ...rest] = run.filter((line) => chosen.has(line));
    if (!first) return [];
    const own = first.element.heading_path.at(-1);
    const title = [tableCaption(first.element), own].find((text) => text && text !== impliedHeading);
    if (own !== heading) impliedHeading = undefined;
    return { ...entryOf([first, ...rest], quoteLines(run, chosen, wanted), wanted), title };
  });
}

/** Groups the lines by element, and neighbouring paragraphs together. Lines for other models are kept apart. */
function runsOf(lines: PassageLine[], wanted: string[]): PassageLine[][] {
  const runs = new Map<string, PassageLine[]>();
  let stretch = 0;
  for (const [at, line] of lines.entries()) {
    const { element, models, byLanguageModel } = line;
    const before = lines[at - 1]?.element;
    if (before?.type !== element.type || before.heading_path.join() !== element.heading_path.join()) stretch++;
    const unit = element.type === "text_block" ? [stretch, models, element.source] : element.id;
    const key = JSON.stringify([unit, byLanguageModel, modelFit(models, wanted) < 0]);
    const run = runs.get(key) ?? [];
    run.push(line);
    runs.set(key, run);
  }
  return [...runs.values()];
}

function entryOf(lines: Run, text: string, wanted: string[]): Evidence {
  const [{ element, byLanguageModel }] = lines;
  const models = lines.every((line) => line.models.length) ? [...new Set(lines.flatMap((line) => line.models))] : [];
  const doubtful = lines.flatMap((line) =>
    byLanguageModel ? unverifiedOf(line.element) : (line.element.doubtful ?? []),
  );
  return {
    ...quoted({ id: element.id, source: byLanguageModel ? "model" : element.source, doubtful }, text),
    type: element.type,
    models,
    other_models: modelFit(models, wanted) < 0 || undefined,
    previous_part: element.cross_page_context.previous_part,
    next_part: lines.at(-1)?.element.cross_page_context.next_part,
  };
}

const unverifiedOf = ({ enrichment }: Element): string[] => [
  ...(enrichment?.unverified ?? []),
  ...(enrichment?.vision?.doubtful ?? []),
];

/** What a language model saw on the page, for a hit that the page's own words do not explain. */
export function describedPage({ enrichment, page }: Page): Evidence[] {
  if (!enrichment?.visual_description) return [];
  const writer = { id: `page-${page}`, source: "model", doubtful: enrichment.unverified } as const;
  return [{ ...quoted(writer, enrichment.visual_description), type: "page", models: [] }];
}
