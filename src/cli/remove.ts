import { createInterface } from "node:readline";
import { Command } from "commander";
import { UserError } from "../errors.js";
import { log } from "../log.js";
import { countOf } from "../replies/format.js";
import { libraryOption, withLibrary } from "./options.js";

export const removeCommand = new Command("remove")
  .description("remove manuals from the library, with their OCR and enrichment; your own PDF files stay")
  .argument("<manual...>", "an id, a file name, or whole words of one title")
  .addOption(libraryOption())
  .option("-y, --yes", "on a terminal, do not ask before removing a manual that is named by its title")
  .addHelpText("after", "\nA server that follows the file's folder adds it again, unless you also move the file away.")
  .action(remove);

/** Anything but a yes is a no, and so are Ctrl-C and the end of the input. */
async function confirm(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await new Promise<string>((resolve) => {
    terminal.once("close", () => resolve("")).question(`${question} [y/N] `, resolve);
  });
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

async function remove(names: string[], options: { library?: string; yes?: boolean }): Promise<void> {
  const { isNameOf, pickManual } = await import("../tools/resolve.js");
  const { waitForLock } = await import("../indexing/locks.js");
  const { removeWithResults } = await import("../indexing/result-cache.js");
  await withLibrary(options.library, async (library) => {
    // Every name is checked before anything is removed. An empty name, as from an unset variable, must match nothing.
    const manuals = await library.manuals();
    const picked = names.map((name) => ({ name, manual: pickManual(manuals, name.trim() ? name : '""') }));
    const byTitle = picked.filter(({ name, manual }) => !isNameOf(manual, name));
    for (const { name, manual } of byTitle) {
      const facts = [JSON.stringify(manual.title), countOf(manual.page_count, "page")];
      log(`${JSON.stringify(name)} means ${manual.id} (${facts.join(", ")}).`);
    }
    const asks = byTitle.length > 0 && !options.yes && process.stdin.isTTY && process.stderr.isTTY;
    const chosen = new Set(picked.map(({ manual }) => manual));
    if (asks && !(await confirm(`Remove ${[...chosen].map(({ id }) => id).join(", ")}?`))) {
      throw new UserError("Nothing was removed.");
    }
    for (const manual of chosen) {
      const { id } = manual;
      const lock = await waitForLock(library, id, () => log(`${id}: waiting for the process that is indexing it`));
      await removeWithResults(library, manual).finally(() => lock.release());
      process.stdout.write(`Removed ${id}.\n`);
    }
  });
}
