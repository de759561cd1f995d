import { spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { createInterface } from "node:readline";
import { packagePath } from "../../package.js";

/** The time that MCP clients allow for a request. */
const TIMEOUT_MS = 60_000;

/** Starts a server as a client does, with no PATH and in another directory, and returns how many tools it offers. */
export async function countServerTools(library: string): Promise<number> {
  const server = spawn(process.execPath, [packagePath("dist/cli.js"), "serve", "--library", library], {
    cwd: tmpdir(),
    env: { ...process.env, PATH: "" },
    timeout: TIMEOUT_MS,
  });
  const closed = once(server, "close");
  let stderrText = "";
  server.stderr.on("data", (text) => (stderrText += text));
  server.stdin.on("error", () => {});
  const send = (message: object): void =>
    void server.stdin.write(`${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`);

  const clientInfo = { name: "manual-mcp doctor", version: "1" };
  send({ id: 1, method: "initialize", params: { protocolVersion: "2025-06-18", capabilities: {}, clientInfo } });
  try {
    for await (const line of createInterface({ input: server.stdout })) {
      if (!line.startsWith("{")) throw new Error(`Something printed ${JSON.stringify(line.slice(0, 80))} on stdout.`);
      const { id, result, error } = JSON.parse(line);
      if (error) throw new Error(error.message);
      if (id === 2) return result.tools.length;
      if (id !== 1) continue;
      send({ method: "notifications/initialized" });
      send({ id: 2, method: "tools/list" });
    }
  } finally {
    server.stdin.end();
    await closed;
  }
  throw new Error(`The server ended without an answer. ${stderrText.trim()}`);
}
