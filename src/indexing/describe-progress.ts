// How far indexing has come, in plain text. The background indexer logs these lines, and replies quote them.
import type { Indexing, Progress } from "../manual/manual.js";

function percentDone({ done, total }: Progress): string {
  return total ? `, ${Math.floor((100 * done) / total)}%` : "";
}

function pagesDone({ done, total }: Progress): string {
  return total ? `, ${done} of ${total} pages` : "";
}

/** A few words of plain text, such as "embedding, 40%". */
export function describeProgress(progress: Progress): string {
  switch (progress.state) {
    case "reading":
    case "enriching":
      return `${progress.state}${pagesDone(progress)}`;
    case "ocr":
      return `reading by OCR${pagesDone(progress)}`;
    case "embedding":
      return `embedding${percentDone(progress)}`;
    case "keyword_only":
      return "indexed without vectors";
    case "failed":
      return `failed: ${progress.error}`;
    default:
      return progress.state;
  }
}

/** How far a manual has come, and any new revision of it, as plain text. */
export function describeIndexing(indexing: Indexing): string {
  const update = indexing.update ? ` (update: ${describeProgress(indexing.update)})` : "";
  return `${describeProgress(indexing)}${update}`;
}

function pageRanges(pages: number[]): string {
  const ranges: [number, number][] = [];
  for (const page of pages) {
    const last = ranges.at(-1);
    if (last?.[1] === page - 1) last[1] = page;
    else ranges.push([page, page]);
  }
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(", ");
}

/** One line of plain text for each cause, such as "Could not read pages 3, 7-9: took more than 60 s". */
export function describeFailedPages({ failed_pages }: Pick<Indexing, "failed_pages">): string[] {
  const pagesByReason = new Map<string, number[]>();
  for (const { page, reason } of failed_pages) pagesByReason.set(reason, [...(pagesByReason.get(reason) ?? []), page]);
  return [...pagesByReason].map(
    ([reason, pages]) => `Could not read ${pages.length > 1 ? "pages" : "page"} ${pageRanges(pages)}: ${reason}`,
  );
}
