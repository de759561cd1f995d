import { Command } from "commander";
import { messageOf, UserError } from "../../errors.js";
import { libraryOption } from "../options.js";
import { Warning } from "./check.js";

export const doctorCommand = new Command("doctor")
  .description("check Node, the native modules, the model, the library, a real handshake and the clients' entries")
  .addOption(libraryOption())
  .action(doctor);

async function doctor(options: { library?: string }): Promise<void> {
  const { allChecks } = await import("./checks.js");
  for (const { name, run, fix } of allChecks(options.library)) {
    try {
      process.stdout.write(`ok    ${name}: ${await run()}\n`);
    } catch (error) {
      const cause = messageOf(error).replace(/\s+/g, " ").trim();
      if (error instanceof Warning) {
        process.stdout.write(`warn  ${name}: ${cause}\n`);
        continue;
      }
      process.stdout.write(
        `FAIL  ${name}: ${cause}\n${error instanceof UserError || !fix ? "" : `      Fix: ${fix}\n`}`,
      );
      process.exitCode = 1;
    }
  }
}
