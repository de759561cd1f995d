import { statSync } from "node:fs";
import { resolve } from "node:path";
import { Argument, Command } from "commander";
import { messageOf, UserError } from "../../errors.js";
import { log } from "../../log.js";
import { packagePath } from "../../package.js";
import { libraryOption } from "../options.js";
import { CLIENTS, type McpClient, SERVER_NAME, thisHost } from "./clients.js";
import type { ServerEntry } from "./config-text.js";

interface InstallOptions {
  library?: string;
  config?: string;
  print?: boolean;
}

export const installCommand = new Command("install")
  .description("add this server to an MCP client's configuration")
  .addArgument(new Argument("<client>", "the client").choices(Object.keys(CLIENTS)))
  .argument("[folder...]", "folders of PDFs for the server to index and follow")
  .addOption(libraryOption())
  .option("--config <file>", "the configuration file, if not the client's user-wide one")
  .option("--print", "print the entry and change nothing")
  .action(install);

/** Clients start servers with a bare PATH, in any directory, and without the shell's variables. */
async function serverEntry(client: McpClient, folders: string[], library: string | undefined): Promise<ServerEntry> {
  const { libraryFolder } = await import("../../store/open.js");
  const served = folders.map((folder) => resolve(folder));
  const missing = served.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing) throw new UserError(`${missing} is not a folder. Give the folder that holds your PDFs.`);
  return {
    ...(client.namesTransport && { type: "stdio" }),
    command: process.execPath,
    args: [packagePath("dist/cli.js"), "serve", ...served, "--library", libraryFolder(library)],
  };
}

async function install(name: keyof typeof CLIENTS, folders: string[], options: InstallOptions): Promise<void> {
  const client: McpClient = CLIENTS[name];
  const path = options.config ? resolve(options.config) : client.configPath(thisHost());
  const entry = await serverEntry(client, folders, options.library);
  if (options.print) {
    log(`For ${path}:`);
    process.stdout.write(`${JSON.stringify({ [client.serversKey]: { [SERVER_NAME]: entry } }, null, 2)}\n`);
    return;
  }
  const { readConfig, writeConfig } = await import("./config-file.js");
  const { withEntry } = await import("./config-text.js");
  try {
    const before = readConfig(path);
    const after = withEntry(before, client.serversKey, entry);
    if (after === before) {
      process.stdout.write(`${path} has ${SERVER_NAME} already.\n`);
      return;
    }
    const backup = writeConfig(path, after);
    const kept = backup ? ` The earlier file is kept as ${backup}.` : "";
    process.stdout.write(`Added ${SERVER_NAME} to ${path}.${kept} Restart ${client.title} to use it.\n`);
  } catch (error) {
    const cause = messageOf(error).replace(/\.?$/, ".");
    throw new UserError(`${path} was left as it is. ${cause} Mend that, or add the entry of --print by hand.`);
  }
}
