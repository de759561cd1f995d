// npm run score -- [folder] [options]. docs/scoring.md has the labels and the figures.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeLabelledExample } from "../examples/example-manual.js";
import { InputError } from "./errors.js";
import { type Floors, readFloors, unmetFloors } from "./floors.js";
import { readManuals } from "./manuals.js";
import { type Options, parseOptions } from "./options.js";
import { SUITES, scoreManuals, type Tally } from "./score-manuals.js";

function printMisses(tallies: Tally[]): void {
  const lines = tallies.flatMap(({ figure, misses }) => misses.map((miss) => `${figure}: ${JSON.stringify(miss)}`));
  if (lines.length) console.log(`${lines.join("\n")}\n`);
}

function printFigures(tallies: Tally[], floors: Floors | undefined): void {
  const header = ["suite", "figure", "score", "passed", ...(floors ? ["floor"] : [])];
  const rows = tallies.map(({ suite, figure, passed, cases }) =>
    [suite, figure, (passed / cases).toFixed(3), `${passed} of ${cases}`, floors?.[figure] ?? ""].slice(
      0,
      header.length,
    ),
  );
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}

async function score(options: Options, scratch: string): Promise<void> {
  const { folder = scratch, suites = SUITES, library = join(scratch, "library"), ocr = false } = options;
  const floors = options.floors ? readFloors(options.floors) : undefined;
  if (!options.folder) await writeLabelledExample(scratch);
  const tallies = await scoreManuals(await readManuals(folder, options.only), suites, { library, ocr });
  if (!tallies.length) {
    const kinds = suites.flatMap(({ labels }) => labels).join(", ");
    throw new InputError(`The labels in ${folder} have no case to score. Add some of ${kinds}: see docs/scoring.md.`);
  }
  if (options.misses) printMisses(tallies);
  printFigures(tallies, floors);
  const unmet = unmetFloors(floors ?? {}, tallies);
  if (unmet.length) throw new InputError(unmet.join("\n"));
}

const options = parseOptions();
const scratch = mkdtempSync(join(tmpdir(), "manual-mcp-score-"));
// The temporary library has copies of the PDFs, so it is removed after an interrupt too.
process.once("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
process.once("SIGINT", () => process.exit(130));
try {
  await score(options, scratch);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message.replace(/^/gm, "error: "));
  process.exitCode = 1;
}
