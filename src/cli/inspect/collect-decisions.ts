// Takes a page through the stages of an ingest, and collects what they report about it.
import { type AssembleOptions, assembleManual } from "../../ingest/assemble.js";
import type { PageGeometry } from "../../ingest/geometry/page-geometry.js";
import { draftPage } from "../../ingest/layout/draft-page.js";
import type { GreyImage } from "../../ingest/pdf/document.js";
import type { MarginDecision, PageBreakDecision } from "../../ingest/structure/decisions.js";
import type { Box } from "../../manual/box.js";
import type { Page } from "../../manual/page.js";
import { type Context, isComplete } from "./read-context.js";

/** A decision about a box on the page. */
export interface Finding {
  /** Ties the box in the picture to its line in the report. Boxes that were rejected alike share one. */
  number: number;
  topic: "table" | "columns" | "margin";
  bbox: Box;
  accepted: boolean;
  /** What the box was taken for, or not. */
  verdict: string;
  reason: string;
  text?: string;
}

export interface Decisions {
  /** Every page of the manual, as assembled. */
  pages: Page[];
  findings: Finding[];
  /** Of all page breaks, in the order in which they were made. */
  pageBreaks: PageBreakDecision[];
}

type Unnumbered = Omit<Finding, "number">;

export function collectDecisions(
  geometry: PageGeometry,
  context: Context,
  options: Pick<AssembleOptions, "fileName" | "windowSize">,
  lineArt?: GreyImage,
): Decisions {
  const tables: Unnumbered[] = [];
  const gutters: Unnumbered[] = [];
  const draft = draftPage(geometry, lineArt, {
    table: ({ bbox, method, accepted, reason }) =>
      tables.push({
        topic: "table",
        bbox,
        accepted,
        verdict: `${accepted ? "table" : "not a table"} (by ${method})`,
        reason,
      }),
    gutter: ({ bbox, split, reason }) =>
      gutters.push({ topic: "columns", bbox, accepted: split, verdict: split ? "gutter" : "not a gutter", reason }),
  });

  const margins = new Map<string, MarginDecision>();
  const pageBreaks: PageBreakDecision[] = [];
  const { pages } = assembleManual(context.metadata, [...context.drafts, draft], {
    ...options,
    isSample: !isComplete(context),
    observer: {
      margin: (decision) => decision.page === geometry.page && margins.set(decision.bbox.join(), decision),
      pageBreak: (decision) => pageBreaks.push(decision),
    },
  });

  const findings = [tables, gutters, [...margins.values()].map(marginFinding)].flatMap((ofTopic) =>
    withoutRepeats(ofTopic).sort((a, b) => a.bbox[1] - b.bbox[1] || a.bbox[0] - b.bbox[0]),
  );
  return { pages, findings: numbered(findings), pageBreaks };
}

function marginFinding({ bbox, edge, running, reason, text }: MarginDecision): Unnumbered {
  return { topic: "margin", bbox, accepted: running, verdict: running ? edge : `not a ${edge}`, reason, text };
}

/** A gutter is tried again in each part that the page is cut into. The last reason for it is kept. */
function withoutRepeats(findings: Unnumbered[]): Unnumbered[] {
  return [...new Map(findings.map((found) => [`${found.bbox.map(Math.round)} ${found.verdict}`, found])).values()];
}

/** Every gap in a list is tried as a gutter, and every line in the margin as a header, so those are numbered by reason. */
function numbered(findings: Unnumbered[]): Finding[] {
  const numbers = new Map<Unnumbered | string, number>();
  return findings.map((finding) => {
    const key = finding.accepted || finding.topic === "table" ? finding : `${finding.verdict} ${finding.reason}`;
    const number = numbers.get(key) ?? numbers.size + 1;
    numbers.set(key, number);
    return { ...finding, number };
  });
}
