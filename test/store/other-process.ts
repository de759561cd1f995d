import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { childEnv } from "../support/product.js";

const SCRIPT = fileURLToPath(new URL("library-process.mjs", import.meta.url));

/** A library that a real, separate process has open. Call one method at a time; `kill` sends SIGKILL. */
export async function inOtherProcess(folder, env = {}) {
  const child = fork(SCRIPT, [folder], {
    env: childEnv(env),
    execArgv: ["--import", "tsx"],
    serialization: "advanced",
  });
  const ended = once(child, "exit").then(() => [{ error: "killed" }]);
  const answer = async () => {
    const [{ result, error }] = await Promise.race([once(child, "message"), ended]);
    if (error) throw new Error(error);
    return result;
  };
  const kill = async () => {
    child.kill("SIGKILL");
    await ended;
  };
  onTestFinished(kill);
  await answer();
  const call = (method, args) => {
    child.send({ method, args }, () => {});
    return answer();
  };
  // A "then" would make the proxy pass for a promise.
  const method = (name) => (name === "then" ? undefined : (...args) => call(name, args));
  return new Proxy({ kill }, { get: (own, name) => own[name] ?? method(name) });
}
