// What `install` and `uninstall` share.
import { resolve } from "node:path";
import { Argument, Option } from "commander";
import { thisHost } from "../../host.js";
import { CLIENTS, type McpClient } from "./clients.js";

export const QUIT_FIRST =
  "\nQuit Claude Desktop first, from its icon in the tray or the menu bar: while it runs, it overwrites its configuration.";

export const clientArgument = (): Argument => new Argument("<client>", "the client").choices(Object.keys(CLIENTS));

export const configOption = (): Option =>
  new Option("--config <file>", "the configuration file, if not the client's user-wide one");

export function configPathOf(client: McpClient, { config }: { config?: string }): string {
  return config ? resolve(config) : client.configPath(thisHost());
}

export function restartAdvice({ title, overwritesConfig }: McpClient): string {
  if (!overwritesConfig) return `Restart ${title} for this to take effect.`;
  return `Now start ${title}. If it is running, it will overwrite this change: quit it fully, from its icon in the tray or the menu bar, and run this command again first.`;
}
