import { Command } from "commander";

export const callCommand = new Command("call").action(() => {
  throw new Error("Not built yet.");
});
