import { Command } from "commander";

export const serveCommand = new Command("serve").action(() => {
  throw new Error("Not built yet.");
});
