// What has not been read cannot be found, so a reply that finds nothing must name it.
import { inline } from "../../manual/markdown.js";
import { isBuilt, type StoredManual } from "../../store/library.js";

const MAX_NAMED = 8;

export const listOf = (words: string[]): string =>
  `${inline(words.slice(0, MAX_NAMED).join(", "))}${words.length > MAX_NAMED ? ` and ${words.length - MAX_NAMED} more` : ""}`;

/** Sentences in Markdown on the manuals, pages and new files that a look through `manuals` cannot have seen. */
export function unreadNotes(manuals: StoredManual[]): string[] {
  const ids = (some: StoredManual[]): string => listOf(some.map(({ id }) => id));
  const [built, unbuilt] = [manuals.filter(isBuilt), manuals.filter((manual) => !isBuilt(manual))];
  const queued = ids(unbuilt.filter(({ indexing }) => indexing.state !== "failed"));
  const failed = ids(unbuilt.filter(({ indexing }) => indexing.state === "failed"));
  const scanning = ids(built.filter(({ indexing }) => indexing.state === "ocr"));
  const partial = ids(built.filter(({ indexing }) => indexing.failed_pages.length > 0));
  const updating = ids(built.filter(({ indexing: { update } }) => update && update.state !== "failed"));
  const stale = ids(built.filter(({ indexing: { update } }) => update?.state === "failed"));
  return [
    queued &&
      `Not searched, because they are still being indexed: ${queued}. The answer may be there, so ask again shortly.`,
    failed && `Not searched, because they could not be indexed: ${failed}. list_manuals says why.`,
    scanning && `Scanned pages of ${scanning} are still being read, and are not searched yet.`,
    partial && `Some pages of ${partial} could not be read; list_manuals names them.`,
    updating && `An update of ${updating} is still being indexed, so the earlier one was searched.`,
    stale && `The update of ${stale} failed, so the earlier one was searched. list_manuals says why.`,
  ].filter(Boolean);
}
