import { Command } from "commander";

export const doctorCommand = new Command("doctor").action(() => {
  throw new Error("Not built yet.");
});
