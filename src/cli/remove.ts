import { Command } from "commander";

export const removeCommand = new Command("remove").action(() => {
  throw new Error("Not built yet.");
});
