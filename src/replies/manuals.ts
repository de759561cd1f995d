// The replies of list_manuals and add_manual.
import { describeFailedPages, describeIndexing, describeProgress } from "../indexing/describe-progress.js";
import { describeLeftOut, type LeftOut } from "../indexing/left-out.js";
import type { Indexing, Manual } from "../manual/manual.js";
import { inline } from "../manual/markdown.js";
import { countOf, dotted, lines, paragraphs } from "./format.js";

type ListedManual = Manual & { searchable: boolean };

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
    models.length > 0 && `models ${models.slice(0, MAX_LISTED_MODELS).join(", ")}${more}`,
    countOf(page_count, "page"),
    manual.language !== "und" && `language ${manual.language}`,
  ];
  const state = [describeIndexing(indexing), searchable && indexing.state !== "ready" && "searchable by keyword"];
  const line = dotted([id, ...(searchable ? facts : []), ...state]);
  return [`- ${inline(line)}`, ...describeFailedPages(indexing).map((note) => `  ${inline(note)}`)].join("\n");
}

function renderManuals(manuals: ListedManual[]): string {
  if (!manuals.length) return "The library has no manuals yet. Add one with `manual-mcp ingest FILE` or add_manual.";
  const head = `${countOf(manuals.length, "manual")}. Each line begins with the id to give as \`manual\`.`;
  return [head, ...manuals.map(renderManual)].join("\n");
}

export function renderManualList({
  manuals,
  left_out = [],
}: {
  manuals: ListedManual[];
  left_out?: LeftOut[];
}): string {
  return paragraphs([renderManuals(manuals), lines(left_out.map((group) => inline(describeLeftOut(group))))]);
}

export function renderAddedManual({ manual, indexing }: { manual: string; indexing?: Indexing }): string {
  if (indexing?.state === "ready") {
    return `${inline(manual)} is in the library already. If its file has changed, the new revision follows in the background.`;
  }
  const state = indexing && indexing.state !== "failed" ? ` (${describeProgress(indexing)})` : "";
  return `Indexing ${inline(manual)} in the background${state}. list_manuals shows the progress.`;
}
