import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** An empty folder that is removed when the test file ends. */
export function tempFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "manual-mcp-")));
  folders.push(folder);
  return folder;
}
