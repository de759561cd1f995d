#!/usr/bin/env node
import { Command } from "commander";
import { commands } from "./cli/commands.js";
import { expandHomeInPaths } from "./cli/expand-home.js";
import { messageOf } from "./errors.js";
import { log } from "./log.js";
import { VERSION } from "./package.js";

// Libraries print warnings with console.log. On stdout they would corrupt the protocol, or a command's JSON.
console.log = console.info = console.debug = console.error;

// A reader that stops early, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

const program = new Command("manual-mcp")
  .description("Lets AI agents search, read and follow long technical PDF manuals.")
  .version(VERSION)
  .hook("preAction", (_, command) => expandHomeInPaths(command));
for (const command of commands) program.addCommand(command.showHelpAfterError("Add --help for the usage."));

try {
  await program.parseAsync();
} catch (error) {
  log(process.env.MANUAL_MCP_DEBUG && error instanceof Error ? String(error.stack) : `error: ${messageOf(error)}`);
  process.exitCode = 1;
}
