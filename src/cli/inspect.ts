import { Command } from "commander";

export const inspectCommand = new Command("inspect").action(() => {
  throw new Error("Not built yet.");
});
