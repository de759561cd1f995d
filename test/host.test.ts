import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { expandHome } from "../src/host.js";
import { resolveServedPdf } from "../src/indexing/background/served-path.js";
import { tempFolder } from "./support/files.js";
import { homeEnv, runCli } from "./support/product.js";
import { writeSmallManual } from "./support/small-manual.js";

it.each([
  ["~", "linux", "home"],
  ["~/Manuals", "darwin", join("home", "Manuals")],
  ["~\\Manuals", "win32", join("home", "\\Manuals")],
  ["~\\Manuals", "linux", "~\\Manuals"],
  ["~draft.pdf", "linux", "~draft.pdf"],
  ["a/~/b", "linux", "a/~/b"],
])("reads %j on %s as %j", (path, platform, expected) => {
  expect(expandHome(path, { platform, home: "home", env: {} })).toBe(expected);
});

it("leaves a library in a folder that is really named ~", () => {
  const [before, folder] = [process.cwd(), tempFolder()];
  mkdirSync(join(folder, "~/library"), { recursive: true });
  process.chdir(folder);
  onTestFinished(() => process.chdir(before));
  expect(expandHome("~/library")).toBe("~/library");
});

it("expands ~ in a command's paths, in MANUAL_MCP_LIBRARY and for add_manual", async () => {
  const home = tempFolder();
  const pdf = await writeSmallManual(join(home, "Manuals/pump.pdf"), ["One."]);
  const env = { ...homeEnv(home), MANUAL_MCP_LIBRARY: "~/library" };
  expect((await runCli(["ingest", "~/Manuals", "--no-vectors"], env)).stdout).toMatch(/^pump: 1 page/);
  expect(existsSync(join(home, "library/library.db"))).toBe(true);

  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(await resolveServedPdf("~/Manuals/pump.pdf", [join(home, "Manuals")])).toBe(pdf);
});
