import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { CLI, childEnv } from "./product.js";

/** Polls until `check` gives something truthy, and returns that. The test's own time limit ends a hang. */
export async function until(check, intervalMs = 50) {
  for (;;) {
    const found = await check();
    if (found) return found;
    await sleep(intervalMs);
  }
}

/**
 * Starts a command that the test will kill or hang up on. With MANUAL_MCP_DEBUG, every process that it starts
 * shares its stderr, so `ended` waits for the last of them.
 */
export function startCli(args, env = {}) {
  const child = spawn(process.execPath, [CLI, ...args], { env: childEnv({ MANUAL_MCP_DEBUG: "1", ...env }) });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (text) => (output[stream] += text));
  onTestFinished(() => child.kill("SIGKILL"));
  return { child, output, ended: once(child, "close").then(([code]) => ({ code, ...output })) };
}
