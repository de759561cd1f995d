import type { Command } from "commander";
import { askCommand } from "./ask.js";
import { callCommand } from "./call.js";
import { copyCommand } from "./copy.js";
import { doctorCommand } from "./doctor/command.js";
import { exportCommand } from "./export/command.js";
import { ingestCommand } from "./ingest.js";
import { inspectCommand } from "./inspect/command.js";
import { installCommand, uninstallCommand } from "./install/command.js";
import { listCommand } from "./list.js";
import { removeCommand } from "./remove.js";
import { searchCommand } from "./search.js";
import { serveCommand } from "./serve.js";
import { tablesCommand } from "./tables.js";
import { viewCommand } from "./view.js";

export const commands: Command[] = [
  ingestCommand,
  serveCommand,
  searchCommand,
  viewCommand,
  callCommand,
  askCommand,
  tablesCommand,
  inspectCommand,
  listCommand,
  removeCommand,
  exportCommand,
  copyCommand,
  installCommand,
  uninstallCommand,
  doctorCommand,
];
