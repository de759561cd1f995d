import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { UserError } from "../../errors.js";
import { thisHost } from "../../host.js";
import { isOutdated, isUnfinished } from "../../indexing/recipe.js";
import { NATIVE_MODULES, type NativeModule, nativeModuleError, REINSTALL } from "../../native-modules.js";
import { packagePath } from "../../package.js";
import { countOf } from "../../replies/format.js";
import type { Library } from "../../store/library.js";
import { libraryFolder } from "../../store/library-folder.js";
import { withLibrary } from "../options.js";
import type { Check } from "./check.js";
import { clientChecks } from "./client-checks.js";
import { countServerTools } from "./handshake.js";

function nodeCheck(): Check {
  const minimum: string = JSON.parse(readFileSync(packagePath("package.json"), "utf8")).engines.node.replace(">=", "");
  return {
    name: "Node",
    fix: `Install Node ${minimum} or later from nodejs.org.`,
    async run() {
      const { node } = process.versions;
      if (node.localeCompare(minimum, "en", { numeric: true }) < 0) throw new Error(`${node} is too old.`);
      return `${node} on ${process.platform} ${process.arch}`;
    },
  };
}

/**
 * Loads the module in a child process, since a native module built for another machine can crash the one that loads it.
 */
async function loadModule(name: NativeModule): Promise<void> {
  const script =
    "import(process.argv[1]).catch(({ code, message }) => { console.log(code, message); process.exitCode = 1; })";
  await promisify(execFile)(process.execPath, ["-e", script, name], { cwd: packagePath(".") }).catch((error) => {
    if (!error.stdout) throw new Error(`Loading it crashed (${error.signal ?? `exit code ${error.code}`}).`);
    const [, code, message] = /^(\S*) ?(.*)/.exec(error.stdout) ?? [];
    const failure = nativeModuleError(name, Object.assign(new Error(message), { code }));
    throw new UserError(`${failure.message} (${message})`);
  });
}

async function checkEmbeddingModel(folder: string): Promise<string> {
  const { chooseEmbeddingModels } = await import("../../inference/choose-models.js");
  const { embedPassages } = await import("../../search/embed-passages.js");
  // If the library does not open, the Library check reports that.
  const recorded = await withLibrary(folder, (library) => library.embeddingModels()).catch(() => undefined);
  const embeddingModels = await chooseEmbeddingModels(recorded);
  const { dense } = embeddingModels;
  const passages = [{ id: 0, text: "Tighten the wheel nuts." }];
  let dimensions = 0;
  for await (const [vectors] of embedPassages(passages, { models: embeddingModels, language: "en" })) {
    dimensions = vectors?.dense?.length ?? 0;
  }
  if (dimensions !== dense.dimensions) throw new Error(`It gave ${dimensions} dimensions, not ${dense.dimensions}.`);
  return `${dense.name} embeds in ${dimensions} dimensions`;
}

async function describeLibrary(library: Library, folder: string): Promise<string> {
  const manuals = await library.manuals();
  for (const manual of manuals) if (manual.build !== null) await library.pages({ ...manual, build: manual.build }, [1]);
  // Taking a lock is the cheapest test of write access. No manual has this id, since no id holds a slash.
  await (await library.lock("/doctor"))?.release();
  const notes: [number, string][] = [
    [manuals.filter(({ indexing }) => indexing.state === "failed").length, "failed: `manual-mcp list` says why"],
    [manuals.filter(isUnfinished).length, "unfinished: `serve` or `ingest` goes on"],
    [manuals.filter(isOutdated).length, "read by an older version: run `manual-mcp ingest --reindex`"],
  ];
  const count = countOf(manuals.length, "manual");
  const where = process.env.QDRANT_URL ? "Qdrant" : folder;
  return [`${count} in ${where}`, ...notes.filter(([n]) => n).map((note) => note.join(" "))].join("; ");
}

export function allChecks(givenLibrary: string | undefined): Check[] {
  const folder = libraryFolder(givenLibrary);
  return [
    nodeCheck(),
    ...Object.entries(NATIVE_MODULES).map(([name, purpose]) => ({
      name,
      fix: REINSTALL,
      run: () => loadModule(name as NativeModule).then(() => `loads, for ${purpose}`),
    })),
    { name: "Model", fix: REINSTALL, run: () => checkEmbeddingModel(folder) },
    {
      name: "Library",
      fix: "Name another folder with --library, and ingest your PDFs into it.",
      run: () => withLibrary(folder, (library) => describeLibrary(library, folder)),
    },
    {
      name: "Handshake",
      fix: "Unset NODE_OPTIONS if you have set it; otherwise install manual-mcp again.",
      run: async () => `the server offers ${await countServerTools(folder)} tools`,
    },
    ...clientChecks(folder, thisHost()),
  ];
}
