// Reads and changes a client's file. `byHand` says what the user can do instead when the file is refused.
import { messageOf, UserError } from "../../errors.js";
import type { McpClient } from "./clients.js";
import { readConfig, writeConfig } from "./config-file.js";
import { mendConfig } from "./config-syntax.js";
import { findEntry } from "./config-text.js";

function orRefuse<T>(path: string, byHand: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const cause = messageOf(error).replace(/\.?$/, ".");
    throw new UserError(`${path} was left as it is. ${cause} Mend that, or ${byHand}.`);
  }
}

export function readEntry(path: string, client: McpClient, byHand: string): unknown {
  return orRefuse(path, byHand, () => findEntry(mendConfig(readConfig(path), client).text, client.serversKey));
}

/** Mends the file and applies the edit. Returns what to tell the user beside that, or undefined if nothing changed. */
export function editConfig(
  path: string,
  client: McpClient,
  edit: (text: string) => string,
  byHand: string,
): string[] | undefined {
  return orRefuse(path, byHand, () => {
    const before = readConfig(path);
    const { text, faults } = mendConfig(before, client);
    const after = edit(text);
    if (after === before) return undefined;
    const backup = writeConfig(path, after);
    return [
      ...(faults.length ? [`Took out ${faults.join(" and ")}, which ${client.title} would reject.`] : []),
      ...(backup ? [`The earlier file is kept as ${backup}.`] : []),
    ];
  });
}
