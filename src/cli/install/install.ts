import { thisHost } from "../../host.js";
import { log } from "../../log.js";
import { CLIENTS, type McpClient, SERVER_NAME } from "./clients.js";
import { withEntry } from "./config-text.js";
import { editConfig, readEntry } from "./edit-config.js";
import { describeReplaced, type EntryRequest, newArguments, serverEntry } from "./entry.js";
import { namesVersion } from "./node-path.js";
import { configPathOf, restartAdvice } from "./options.js";
import { redirectionWarning } from "./redirected-library.js";
import { serveArgumentsOf } from "./serve-arguments.js";

interface InstallOptions extends Omit<EntryRequest, "folders"> {
  config?: string;
  print?: boolean;
}

const BY_HAND = "add the entry of --print by hand";

export function install(name: keyof typeof CLIENTS, folders: string[], options: InstallOptions): void {
  const client: McpClient = CLIENTS[name];
  const host = thisHost();
  const path = configPathOf(client, options);
  // --print is the way out for a file that cannot be read, so it reads none unless it is to keep the earlier entry.
  const earlier = serveArgumentsOf(options.print && !options.add ? undefined : readEntry(path, client, BY_HAND));
  const args = newArguments({ ...options, folders }, earlier, host);
  const entry = serverEntry(client, args);

  const redirection = name === "claude-desktop" && redirectionWarning(args.library, host);
  if (redirection) log(`warning: ${redirection}`);
  if (namesVersion(entry.command)) {
    log(
      `warning: The path of this Node names its version. After an upgrade, run \`manual-mcp install ${name} --add\`.`,
    );
  }
  if (options.print) {
    log(`For ${path}:`);
    process.stdout.write(`${JSON.stringify({ [client.serversKey]: { [SERVER_NAME]: entry } }, null, 2)}\n`);
    return;
  }
  const notes = editConfig(path, client, (text) => withEntry(text, client.serversKey, entry), BY_HAND);
  if (!notes) return void process.stdout.write(`${path} has ${SERVER_NAME} already.\n`);
  const replaced = describeReplaced(earlier, args, host);
  if (replaced.length)
    notes.unshift(`This replaces ${replaced.join(", ")}.${options.add ? "" : " --add keeps what an entry has."}`);
  process.stdout.write(`${[`Added ${SERVER_NAME} to ${path}.`, ...notes, restartAdvice(client)].join("\n")}\n`);
}
