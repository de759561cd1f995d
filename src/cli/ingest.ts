import { Command } from "commander";
import { messageOf, UserError } from "../errors.js";
import { describeFailedPages, describeProgress } from "../indexing/describe-progress.js";
import type { Reporter, Run } from "../indexing/run.js";
import { log } from "../log.js";
import { countOf } from "../replies/format.js";
import { givenChoices } from "./choices.js";
import { type EnrichFlags, enrichOptions, enrichSettings } from "./enrich-options.js";
import { libraryOption, ocrLanguageOption, ocrOption, passwordOption, windowOption, withLibrary } from "./options.js";
import { ProgressBar } from "./progress-bar.js";

interface IngestOptions extends EnrichFlags {
  library?: string;
  password?: string;
  vectors: boolean;
  reindex?: boolean;
}

export const ingestCommand = new Command("ingest")
  .description("index PDFs, and return when all is done; what is unchanged is skipped")
  .argument("[path...]", "PDF files, or folders of them")
  .addOption(libraryOption())
  .addOption(passwordOption())
  .addOption(ocrOption())
  .addOption(ocrLanguageOption())
  .addOption(windowOption())
  .option("--models <names>", 'the machine models that the manual covers, such as "410,520"', splitNames)
  .option("--no-vectors", "stop at keyword search; a later run adds the vectors")
  .option("--reindex", "read again what is unchanged; with no path, every manual, from the library's copies")
  .addHelpText("after", "\nA manual keeps its --ocr, --ocr-language, --window and --models until you give others.")
  .action(ingest);
for (const option of enrichOptions()) ingestCommand.addOption(option);

function splitNames(text: string): string[] {
  return [...new Set(text.split(",").map((name) => name.trim()))].filter(Boolean);
}

function terminalReporter(bar: ProgressBar): Reporter {
  const note = (message: string): void => {
    bar.clear();
    log(message);
  };
  return {
    note,
    progress: (id, progress) => bar.show(id, progress),
    waiting: (id) => note(`${id}: waiting for the process that is indexing it`),
    failed(name, cause) {
      note(`error: ${name}: ${cause}`);
      process.exitCode = 1;
    },
    finished({ id, page_count, indexing }, { worked }) {
      bar.clear();
      const pages = countOf(page_count, "page");
      process.stdout.write(`${id}: ${pages}, ${worked ? describeProgress(indexing) : "unchanged"}\n`);
      for (const line of describeFailedPages(indexing)) log(`warning: ${id}: ${line}`);
    },
  };
}

async function ingest(paths: string[], options: IngestOptions, command: Command): Promise<void> {
  if (!paths.length && (!options.reindex || options.dryRun)) {
    throw new UserError("Name a PDF or a folder, as in: manual-mcp ingest ~/Manuals");
  }
  const { password, vectors } = options;
  const settings = { choices: givenChoices(command), password, vectors, enrich: enrichSettings(options) };
  const { expandPaths, ingestFiles } = await import("../indexing/ingest.js");
  const { logUsage, Meter } = await import("../inference/openai/meter.js");
  const { libraryFolder } = await import("../store/library-folder.js");
  const bar = new ProgressBar(process.stderr);
  const meter = new Meter(options.maxRequests);
  try {
    await withLibrary(options.library, async (library) => {
      const run = { library, settings, meter, reporter: terminalReporter(bar) };
      const files = await expandPaths(run, paths, libraryFolder(options.library));
      if (options.dryRun) return printEstimates(run, files);
      return ingestFiles(run, paths.length ? files : "library", Boolean(options.reindex || settings.enrich));
    });
  } finally {
    bar.clear();
    logUsage(meter.usage);
  }
}

async function printEstimates(run: Run, files: string[]): Promise<void> {
  const { estimateFile } = await import("../indexing/estimate.js");
  for (const path of files) {
    await estimateFile(run, path).then(
      (lines) => process.stdout.write(`${lines.join("\n")}\n`),
      (error) => run.reporter.failed(path, messageOf(error)),
    );
  }
}
