import { Command } from "commander";
import { libraryOption } from "../options.js";
import { clientArgument, configOption, QUIT_FIRST } from "./options.js";

export const installCommand = new Command("install")
  .description("add this server to an MCP client's configuration")
  .addArgument(clientArgument())
  .argument("[folder...]", "folders of PDFs for the server to index and follow")
  .addOption(libraryOption())
  .addOption(configOption())
  .option("--add", "keep the folders, the library and the flags of an earlier entry")
  .option("--print", "print the entry and change nothing")
  .addHelpText("after", QUIT_FIRST)
  .action(async (client, folders, options) => (await import("./install.js")).install(client, folders, options));

export const uninstallCommand = new Command("uninstall")
  .description("take this server out of an MCP client's configuration; the library and your PDFs stay")
  .addArgument(clientArgument())
  .addOption(configOption())
  .addHelpText("after", QUIT_FIRST)
  .action(async (client, options) => (await import("./uninstall.js")).uninstall(client, options));
