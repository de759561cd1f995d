import { Command } from "commander";
import { messageOf, UserError } from "../../errors.js";
import { libraryOption } from "../options.js";

export const doctorCommand = new Command("doctor")
  .description("check Node, the native modules, the model, the library and a real handshake")
  .addOption(libraryOption())
  .action(doctor);

async function doctor(options: { library?: string }): Promise<void> {
  const { allChecks } = await import("./checks.js");
  for (const { name, run, fix } of allChecks(options.library)) {
    try {
      process.stdout.write(`ok    ${name}: ${await run()}\n`);
    } catch (error) {
      const cause = messageOf(error).replace(/\s+/g, " ").trim();
      process.stdout.write(`FAIL  ${name}: ${cause}\n${error instanceof UserError ? "" : `      Fix: ${fix}\n`}`);
      process.exitCode = 1;
    }
  }
}
