import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { Warning } from "../../../src/cli/doctor/check.js";
import { clientChecks } from "../../../src/cli/doctor/client-checks.js";
import { tempFolder } from "../../support/files.js";

const configOf = (...args) =>
  JSON.stringify({ mcpServers: { "manual-mcp": { command: process.execPath, args: ["cli.js", "serve", ...args] } } });

/** What `doctor` finds in a home whose Claude Code has this file. */
async function findings(config) {
  const home = tempFolder();
  mkdirSync(join(home, "manuals"));
  if (config !== undefined) writeFileSync(join(home, ".claude.json"), config);
  const outcomes = clientChecks(join(home, "lib"), { platform: "linux", home, env: {} }).map(({ name, run }) =>
    run().then(
      (found) => `ok ${name}: ${found}`,
      (error) => `${error instanceof Warning ? "warn" : "FAIL"} ${name}: ${error.message}`,
    ),
  );
  return (await Promise.all(outcomes)).join("\n").replaceAll(home, "HOME");
}

it.each([
  [undefined, /^warn Clients: No client is configured/],
  ['{"mcpServers": {"other": {}}}', /^warn Clients: No client is configured/],
  ["{ oops", /^FAIL Claude Code: HOME.\.claude\.json cannot be read\. It is not valid JSON at line 1\.$/],
  [configOf().replace(/\}$/, ",}"), /^FAIL Claude Code: .*cannot be read\. It has a trailing comma/],
  [
    configOf("~/manuals", "--ocr", "never", "~/gone"),
    /^FAIL Claude Code: Its entry follows HOME.gone, which is no folder/,
  ],
  [configOf("~/manuals", "--library", "~/lib"), /^ok Claude Code: configured; follows ~\/manuals$/],
  [configOf("--library", "~/other"), /^ok Claude Code: .*no folder; serves another library, HOME.other$/],
])("for %s reports %s", async (config, expected) => {
  expect(await findings(config)).toMatch(expected);
});
