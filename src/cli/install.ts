import { Command } from "commander";

export const installCommand = new Command("install").action(() => {
  throw new Error("Not built yet.");
});
