/** The report names this many discarded replies, and counts the rest. */
const MAX_NAMED = 10;

export interface EnrichReport {
  /** How many pages this run set out to enrich. */
  planned: number;
  lost: { page: number; subject: string; reason: string }[];
  /** Replies that failed the check against the page. */
  discarded: string[];
  /** The pages that the request cap left unfinished. */
  deferred: Set<number>;
}

export const emptyReport = (): EnrichReport => ({ planned: 0, lost: [], discarded: [], deferred: new Set() });

/** The lines to print after `--enrich`. */
export function describeEnrichment({ planned, lost, discarded, deferred }: EnrichReport): string[] {
  if (!planned)
    return ["Enriched no page: those chosen are blank, contents or index pages, or beyond the manual's end."];
  const unfinished = new Set([...lost.map(({ page }) => page), ...deferred]);
  const more = discarded.length > MAX_NAMED ? `; and ${discarded.length - MAX_NAMED} more` : "";
  return [
    `Enriched ${planned - unfinished.size} of ${planned} pages.`,
    ...lost
      .toSorted((a, b) => a.page - b.page)
      .map(({ page, subject, reason }) => `Lost page ${page} (${subject}): ${reason}`),
    discarded.length &&
      `Kept our own text where the model's did not match the table: ${discarded.toSorted().slice(0, MAX_NAMED).join("; ")}${more}.`,
    deferred.size && `Stopped at --max-requests with ${deferred.size} of the pages to do.`,
    unfinished.size && "Run the command again to finish; it pays only for what is missing.",
  ].filter((line) => typeof line === "string");
}
