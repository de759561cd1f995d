// Runs the suites over the manuals, and counts the cases of each figure.
import type { LabelledManual } from "./manuals.js";
import { indexAndServe, type Server } from "./product.js";
import type { Suite } from "./suite.js";
import { claims } from "./suites/claims.js";
import { identity } from "./suites/identity.js";
import { reworded, search } from "./suites/search.js";
import { tables } from "./suites/tables.js";
import { tools } from "./suites/tools.js";

export const SUITES: Suite[] = [tables, search, reworded, tools, claims, identity];

export interface Tally {
  suite: string;
  figure: string;
  passed: number;
  cases: number;
  misses: object[];
}

const hasLabels = ({ labels }: LabelledManual, suite: Suite): boolean =>
  suite.labels.some((kind) => [labels[kind] ?? []].flat().length > 0);

/** Gives the figures that have cases. */
export async function scoreManuals(
  manuals: LabelledManual[],
  suites: Suite[],
  { library, ocr }: { library: string; ocr: boolean },
): Promise<Tally[]> {
  const tallies = suites.flatMap(({ name, figures }) =>
    figures.map((figure): Tally => ({ suite: name, figure, passed: 0, cases: 0, misses: [] })),
  );
  let server: Server | undefined;
  try {
    for (const suite of suites) {
      for (const manual of manuals.filter((one) => hasLabels(one, suite))) {
        await suite.score({
          manual,
          ocr,
          async serve() {
            server ??= await indexAndServe(manuals, library);
            return server.open(manual);
          },
          check(figure, passed, detail) {
            const tally = tallies.find((one) => one.figure === figure) as Tally;
            tally.cases++;
            if (passed) tally.passed++;
            else tally.misses.push({ manual: manual.name, ...detail });
          },
        });
      }
    }
  } finally {
    await server?.close();
  }
  return tallies.filter(({ cases }) => cases > 0);
}
