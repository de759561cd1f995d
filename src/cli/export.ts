import { Command } from "commander";

export const exportCommand = new Command("export").action(() => {
  throw new Error("Not built yet.");
});
