import { Command } from "commander";

export const askCommand = new Command("ask").action(() => {
  throw new Error("Not built yet.");
});
