import { Command } from "commander";

export const searchCommand = new Command("search").action(() => {
  throw new Error("Not built yet.");
});
