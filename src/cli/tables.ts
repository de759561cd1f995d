import { Command } from "commander";

export const tablesCommand = new Command("tables").action(() => {
  throw new Error("Not built yet.");
});
