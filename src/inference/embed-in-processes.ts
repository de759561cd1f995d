import { type ChildProcess, fork } from "node:child_process";
import { availableParallelism, constants, setPriority } from "node:os";
import { UserError } from "../errors.js";
import { packagePath } from "../package.js";
import type { EmbedAnswer, Embedding, EmbedRequest } from "./embed-child.js";
import type { LocalModels } from "./embedder.js";

/** Each holds its own copy of the model, about 170 MB with the bundled one, and an ingest is to stay under 1 GB. */
const MAX_CHILDREN = 3;
/** About 256 tokens. A batch this small stays in the processor's cache, and larger ones run slower. */
const BATCH_CHARS = 1000;
/** About a second's work, which is all that an interruption loses. */
const BATCHES_PER_TASK = 24;

/** Embeds the texts on as many cores as there are, and yields them in the order that they are done. */
export async function* embedInProcesses(
  texts: string[],
  models: LocalModels,
  signal?: AbortSignal,
): AsyncGenerator<Map<string, Embedding>> {
  signal?.throwIfAborted();
  const tasks = tasksByLength(texts);
  const children = Array.from({ length: Math.min(MAX_CHILDREN, availableParallelism(), tasks.length) }, startChild);
  const running = new Map<ChildProcess, Promise<[ChildProcess, string[], EmbedAnswer]>>();
  const assign = (child: ChildProcess): void => {
    const batches = tasks.pop();
    if (batches)
      running.set(
        child,
        ask(child, { models, batches }).then((answer) => [child, batches.flat(), answer]),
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
      const [child, asked, answer] = await Promise.race(running.values());
      signal?.throwIfAborted();
      if ("error" in answer) throw new UserError(answer.error);
      assign(child);
      yield new Map(answer.embeddings.map((embedding, index) => [asked[index] ?? "", embedding]));
    }
  } finally {
    signal?.removeEventListener("abort", stop);
    stop();
  }
}

/** A batch is padded to its longest text, so like lengths go together. */
function tasksByLength(texts: string[]): string[][][] {
  const batches: string[][] = [];
  for (const text of texts.toSorted((a, b) => a.length - b.length)) {
    const last = batches.at(-1);
    if (last && (last.length + 1) * text.length <= BATCH_CHARS) last.push(text);
    else batches.push([text]);
  }
  return Array.from({ length: Math.ceil(batches.length / BATCHES_PER_TASK) }, (_, task) =>
    batches.slice(task * BATCHES_PER_TASK, (task + 1) * BATCHES_PER_TASK),
  );
}

function startChild(): ChildProcess {
  const child = fork(packagePath("dist/inference/embed-child.js"), {
    execArgv: [],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  // Between two tasks nothing listens; a child that failed then fails the next one.
  child.on("error", () => {});
  try {
    if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Searches should come first, but a process that is already nicer than this may not set it.
  }
  return child;
}

function ask(child: ChildProcess, request: EmbedRequest): Promise<EmbedAnswer> {
  return new Promise((resolve) => {
    const fail = (): void =>
      resolve({ error: "The embedding process ended early. Run `manual-mcp doctor`; indexing again resumes here." });
    child.once("exit", fail);
    child.once("message", (answer: EmbedAnswer) => {
      child.off("exit", fail);
      resolve(answer);
    });
    child.send(request, (error) => error && fail());
  });
}
