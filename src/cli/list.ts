import { Command } from "commander";

export const listCommand = new Command("list").action(() => {
  throw new Error("Not built yet.");
});
