// Drives the built product from outside: its command line, and MCP over stdio. `cli` names another build than this one.
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** The environment of a child. It reaches Qdrant only when a test passes QDRANT_URL itself. */
export const childEnv = (extra = {}) => ({
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("QDRANT_"))),
  ...extra,
});

export function runCli(args, env = {}, cli = CLI) {
  return new Promise((resolve) => {
    execFile(process.execPath, [cli, ...args], { env: childEnv(env), maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** The capabilities of a client that renders MCP Apps. */
export const WITH_APPS = { extensions: { "io.modelcontextprotocol/ui": { mimeTypes: ["text/html;profile=mcp-app"] } } };

/** Starts `serve` with these arguments and connects the SDK's client to it. */
export async function serve(args, env = {}, cli = CLI, capabilities = {}) {
  const client = new Client({ name: "test", version: "1" }, { capabilities });
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [cli, "serve", ...args],
    env: childEnv(env),
    stderr: "ignore",
  });
  await client.connect(transport);
  const call = (name, input = {}) => client.callTool({ name, arguments: input });
  const text = async (name, input) => (await call(name, input)).content.flatMap((part) => part.text ?? []).join("\n");
  const json = async (name, input) => JSON.parse(await text(name, { ...input, format: "json" }));
  return { client, pid: transport.pid, call, text, json, close: () => client.close() };
}

/** The variables that keep a command inside this home folder, with the clients' files and the default library. */
export const homeEnv = (home) => ({
  ...Object.fromEntries(["HOME", "USERPROFILE", "CLAUDE_CONFIG_DIR"].map((name) => [name, home])),
  ...Object.fromEntries(["APPDATA", "LOCALAPPDATA", "XDG_CONFIG_HOME", "XDG_DATA_HOME"].map((name) => [name, ""])),
});
