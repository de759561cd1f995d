// Follows the connectors of flow charts: a letter in a circle that ends a line, and the same letter where it goes on.
import { linkParts } from "../../manual/chain.js";
import { type ChartStep, isConnectorKey } from "../../manual/chart.js";
import type { Figure } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import { runs } from "../statistics.js";

interface Connector {
  figure: Figure;
  step: ChartStep;
}

export function linkCharts(pages: Page[]): void {
  for (const parts of partsOfCharts(pages)) {
    const connectors = parts.flatMap(connectorsOf);
    const linked = new Set<Figure>();
    const entries = connectors.filter(isEntry);
    for (const exit of connectors.filter(({ step }) => !step.next.length)) {
      const [entry, rival] = entries.filter(({ step }) => step.text === exit.step.text);
      if (!entry || rival) continue;
      if (entry.figure === exit.figure) exit.step.next.push({ label: "", to: entry.step.id });
      else {
        exit.step.continues_at = { element_id: entry.figure.id, step: entry.step.id };
        linked.add(exit.figure).add(entry.figure);
      }
    }
    const chain = parts.filter((part) => linked.has(part));
    linkParts(chain);
    const [first, ...later] = chain;
    for (const part of later) part.chart_title = first?.caption ?? first?.chart_title ?? first?.heading_path.at(-1);
  }
}

/** Every chart of a manual may use the same letters, so only the charts that follow each other unbroken are matched. */
function partsOfCharts(pages: Page[]): Figure[][] {
  const charts = pages.flatMap(({ page, elements }) =>
    elements.flatMap((figure) => (figure.type === "figure" && figure.chart ? { page, figure } : [])),
  );
  const isLaterPart = ({ chart = [] }: Figure): boolean => isConnectorKey(chart[0]?.text ?? "");
  return runs(charts, (_, next, last) => next.page > last.page + 1 || !isLaterPart(next.figure)).map((run) =>
    run.map(({ figure }) => figure),
  );
}

const connectorsOf = (figure: Figure): Connector[] =>
  (figure.chart ?? []).filter(({ text }) => isConnectorKey(text)).map((step) => ({ figure, step }));

/** A connector that a line leaves and none leads to is where a chart goes on. */
const isEntry = ({ figure, step }: Connector): boolean =>
  step.next.length > 0 && !figure.chart?.some(({ next }) => next.some(({ to }) => to === step.id));
