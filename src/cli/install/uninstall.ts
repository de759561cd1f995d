import { thisHost } from "../../host.js";
import { libraryFolder } from "../../store/library-folder.js";
import { CLIENTS, type McpClient, SERVER_NAME } from "./clients.js";
import { withoutEntry } from "./config-text.js";
import { editConfig, readEntry } from "./edit-config.js";
import { libraryOfEntry } from "./entry.js";
import { configPathOf, restartAdvice } from "./options.js";
import { serveArgumentsOf } from "./serve-arguments.js";

const BY_HAND = `delete the entry "${SERVER_NAME}" by hand`;

export function uninstall(name: keyof typeof CLIENTS, options: { config?: string }): void {
  const client: McpClient = CLIENTS[name];
  const path = configPathOf(client, options);
  const entry = readEntry(path, client, BY_HAND);
  if (entry === undefined) return void process.stdout.write(`${path} has no entry for ${SERVER_NAME}.\n`);
  const notes = editConfig(path, client, (text) => withoutEntry(text, client.serversKey), BY_HAND) ?? [];
  const library = libraryFolder(libraryOfEntry(serveArgumentsOf(entry), thisHost()));
  const lines = [
    `Removed ${SERVER_NAME} from ${path}.`,
    ...notes,
    `The library stays in ${library}.`,
    restartAdvice(client),
  ];
  process.stdout.write(`${lines.join("\n")}\n`);
}
