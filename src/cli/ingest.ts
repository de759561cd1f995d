import { Command } from "commander";

export const ingestCommand = new Command("ingest").action(() => {
  throw new Error("Not built yet.");
});
