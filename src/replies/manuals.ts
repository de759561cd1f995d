// The replies of list_manuals and add_manual.
import { describeFailedPages, describeIndexing, describeProgress } from "../indexing/describe-progress.js";
import { describeLeftOut, type LeftOut } from "../indexing/left-out.js";
import type { Indexing, Manual } from "../manual/manual.js";
import { inline } from "../manual/markdown.js";
import { listOf } from "../search/manuals/unread.js";
import { pack } from "../text/pack.js";
import { tally } from "../text/tally.js";
import { countOf, dotted, lines, paragraphs } from "./format.js";

type ListedManual = Manual & { searchable: boolean; newer_revision?: string };

interface ManualList {
  manuals: ListedManual[];
  /** With a filter: the size of the library, and the manuals whose facts are not known yet. */
  filter?: string;
  total?: number;
  notes?: string[];
  left_out?: LeftOut[];
}

/** About 6,000 characters. */
const MAX_LISTED = 40;
const MAX_LISTED_IDS = 120;
const MAX_SUMMARISED = 40;

/** A range of drives has hundreds. The JSON reply has them all. */
const MAX_LISTED_MODELS = 24;

function renderManual(manual: ListedManual): string {
  const { id, title, manufacturer, document_id, revision, models, page_count, indexing, searchable } = manual;
  const more = models.length > MAX_LISTED_MODELS ? ` and ${models.length - MAX_LISTED_MODELS} more` : "";
  const facts = [
    title !== id && `"${title}"`,
    manufacturer,
    document_id,
    revision && `revision ${revision}`,
    manual.newer_revision && `newer revision: ${manual.newer_revision}`,
    models.length > 0 && `models ${models.slice(0, MAX_LISTED_MODELS).join(", ")}${more}`,
    countOf(page_count, "page"),
    manual.language !== "und" && `language ${manual.language}`,
  ];
  const state = [describeIndexing(indexing), searchable && indexing.state !== "ready" && "searchable by keyword"];
  const line = dotted([id, ...(searchable ? facts : []), ...state]);
  return [`- ${inline(line)}`, ...describeFailedPages(indexing).map((note) => `  ${inline(note)}`)].join("\n");
}

function renderManuals({ manuals, filter, total, notes = [] }: ManualList): string {
  if (filter && total && !manuals.length) {
    return lines([`None of the ${countOf(total, "manual")} fits "${inline(filter)}". Try fewer words.`, ...notes]);
  }
  if (!manuals.length) return "The library has no manuals yet. Add one with `manual-mcp ingest FILE` or add_manual.";
  const count = filter ? `${manuals.length} of ${countOf(total ?? 0, "manual")}` : countOf(manuals.length, "manual");
  if (manuals.length > MAX_LISTED) return renderSummary(count, manuals);
  return lines([`${count}. Each line begins with the id to give as \`manual\`.`, ...manuals.map(renderManual)]);
}

function renderSummary(count: string, manuals: ListedManual[]): string {
  const counted = (values: string[]): string => {
    const commonest = [...tally(values)].sort((a, b) => b[1] - a[1]);
    const named = commonest.slice(0, MAX_SUMMARISED).map(([value, times]) => `${inline(value)} (${times})`);
    return `${named.join(", ")}${commonest.length > named.length ? ` and ${commonest.length - named.length} more` : ""}`;
  };
  const hasProblem = ({ indexing }: ListedManual): boolean => indexing.failed_pages.length > 0 || !!indexing.update;
  const troubled = manuals.filter(hasProblem).map(({ id }) => id);
  return lines([
    `${count}. Set filter to a maker, model, title, folder or state to see some of them, or read on for all.`,
    manuals.length <= MAX_LISTED_IDS && `Ids: ${inline(manuals.map(({ id }) => id).join(", "))}`,
    `Makers: ${counted(manuals.map(({ manufacturer }) => manufacturer ?? "not known"))}`,
    `States: ${counted(manuals.map(({ indexing }) => indexing.state.replace("_", " ")))}`,
    troubled.length > 0 && `With unread pages or an unfinished update: ${listOf(troubled)}`,
  ]);
}

/** A long list begins with a summary, and its lines follow in further parts. */
export function renderManualList(list: ManualList): string[] {
  const { manuals, left_out = [] } = list;
  const first = paragraphs([renderManuals(list), lines(left_out.map((group) => inline(describeLeftOut(group))))]);
  const further = manuals.length > MAX_LISTED ? pack(manuals.map(renderManual), () => 1, MAX_LISTED) : [];
  return [first, ...further.map(lines)];
}

export function renderAddedManual({ manual, indexing }: { manual: string; indexing?: Indexing }): string {
  if (indexing?.state === "ready") {
    return `${inline(manual)} is in the library already. If its file has changed, the new revision follows in the background.`;
  }
  const state = indexing && indexing.state !== "failed" ? ` (${describeProgress(indexing)})` : "";
  return `Indexing ${inline(manual)} in the background${state}. list_manuals shows the progress.`;
}
