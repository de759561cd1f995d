import { Command } from "commander";
import { log } from "../log.js";
import { libraryOption, withLibrary } from "./options.js";

export const removeCommand = new Command("remove")
  .description("remove manuals from the library; your own PDF files stay")
  .argument("<manual...>", "an id, a file name or an unambiguous part of a title")
  .addOption(libraryOption())
  .addHelpText("after", "\nA server that follows the file's folder adds it again, unless you also move the file away.")
  .action(remove);

async function remove(names: string[], options: { library?: string }): Promise<void> {
  const { pickManual } = await import("../tools/resolve.js");
  const { waitForLock } = await import("../indexing/locks.js");
  await withLibrary(options.library, async (library) => {
    // Every name is checked before anything is removed. An empty name, as from an unset variable, must match nothing.
    const manuals = await library.manuals();
    const ids = new Set(names.map((name) => pickManual(manuals, name.trim() ? name : '""').id));
    for (const id of ids) {
      const lock = await waitForLock(library, id, () => log(`${id}: waiting for the process that is indexing it`));
      await library.remove(id).finally(() => lock.release());
      process.stdout.write(`Removed ${id}.\n`);
    }
  });
}
