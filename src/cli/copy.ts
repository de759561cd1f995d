import { Command } from "commander";

export const copyCommand = new Command("copy").action(() => {
  throw new Error("Not built yet.");
});
