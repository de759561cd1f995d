import { spawn } from "node:child_process";
import { once } from "node:events";
import { CLI, childEnv } from "./product.js";

/** Starts `serve --http` on a free port of loopback. */
export async function serveOverHttp(args, env = {}, cli = CLI) {
  const child = spawn(process.execPath, [cli, "serve", "--http", "0", ...args], { env: childEnv(env) });
  const exited = once(child, "exit");
  let log = "";
  const url = await new Promise((resolve, reject) => {
    child.stderr.on("data", (chunk) => {
      log += chunk;
      const address = /http:\S+\/mcp/.exec(log)?.[0];
      if (address) resolve(new URL(address));
    });
    exited.then(() => reject(new Error(log)));
  });
  const stop = async () => {
    child.kill("SIGTERM");
    return (await exited)[0];
  };
  return { url, stop };
}
