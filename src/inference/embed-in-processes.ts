import { type ChildProcess, fork } from "node:child_process";
import { availableParallelism, constants, setPriority } from "node:os";
import { UserError } from "../errors.js";
import { packagePath } from "../package.js";
import { pack } from "../text/pack.js";
import type { Embedding, EmbedRequest, EmbedResponse } from "./embed-child.js";
import type { LocalModels } from "./embedder.js";

/**
 * Each process holds its own copy of the model (about 170 MB for the bundled one), and an ingest must stay under 1 GB.
 */
const MAX_CHILDREN = 3;
/** About a second's work, which is all that an interruption loses. */
const TASK_CHARS = 24_000;

/** Embeds the texts on as many cores as there are, and yields them in the order that they are done. */
export async function* embedInProcesses(
  texts: string[],
  models: LocalModels,
  signal?: AbortSignal,
): AsyncGenerator<Map<string, Embedding>> {
  signal?.throwIfAborted();
  const tasks = pack(texts, (text) => text.length, TASK_CHARS);
  const children = Array.from({ length: Math.min(MAX_CHILDREN, availableParallelism(), tasks.length) }, startChild);
  const running = new Map<ChildProcess, Promise<[ChildProcess, string[], EmbedResponse]>>();
  const assign = (child: ChildProcess): void => {
    const task = tasks.shift();
    if (task)
      running.set(
        child,
        sendTask(child, { models, texts: task }).then((response) => [child, task, response]),
      );
    else running.delete(child);
  };
  const stop = (): void => {
    for (const child of children) child.kill("SIGKILL");
  };
  signal?.addEventListener("abort", stop);
  try {
    children.forEach(assign);
    while (running.size) {
      const [child, taskTexts, response] = await Promise.race(running.values());
      signal?.throwIfAborted();
      if ("error" in response) throw new UserError(response.error);
      assign(child);
      yield new Map(response.embeddings.map((embedding, index) => [taskTexts[index] ?? "", embedding]));
    }
  } finally {
    signal?.removeEventListener("abort", stop);
    stop();
  }
}

function startChild(): ChildProcess {
  const child = fork(packagePath("dist/inference/embed-child.js"), {
    execArgv: [],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  // An error between two tasks has no listener and would throw. It is ignored here, and fails the child's next task.
  child.on("error", () => {});
  try {
    if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The lower priority lets searches go first. Setting it fails if this process already has a lower one still.
  }
  return child;
}

function sendTask(child: ChildProcess, request: EmbedRequest): Promise<EmbedResponse> {
  return new Promise((resolve) => {
    const fail = (): void =>
      resolve({ error: "The embedding process ended early. Run `manual-mcp doctor`; indexing again resumes here." });
    child.once("exit", fail);
    child.once("message", (response: EmbedResponse) => {
      child.off("exit", fail);
      resolve(response);
    });
    child.send(request, (error) => error && fail());
  });
}
