import { type ChildProcess, fork } from "node:child_process";
import { existsSync } from "node:fs";
import { log } from "../../log.js";
import { packagePath } from "../../package.js";
import type { Deletion, Job, JobEvent } from "./job.js";

/** After an error such as a full disk or an outage, the delay before a retry doubles each time, up to the maximum. */
const FIRST_RETRY_MS = 2000;
const MAX_RETRY_MS = 600_000;
/** One crash may be the system's doing. A second crash on the same manual is blamed on that manual. */
const MAX_CRASHES = 2;

interface Running {
  child: ChildProcess;
  ended: Promise<void>;
  workingOn?: string;
  /** Whether all its files can be searched by keyword, so that it may be killed in favour of newer ones. */
  isPreemptible?: boolean;
  /** Whether work has come in that its job lacks. */
  isStale?: boolean;
  outcome?: "done" | "error";
}

/**
 * Queues indexing work and runs it in a child process, so that nothing stalls the server's event loop. Every step of
 * indexing survives a kill, so killing the child is how work is stopped or postponed.
 */
export class Indexer {
  readonly #files = new Set<string>();
  readonly #deleted = new Map<string, Deletion>();
  readonly #crashes = new Map<string, number>();
  readonly #setup: Pick<Job, "library" | "settings">;
  #resume = false;
  #running: Running | undefined;
  #retry: NodeJS.Timeout | undefined;
  #retryMs = FIRST_RETRY_MS;
  #lastError = "";
  #stopped = false;

  constructor(setup: Pick<Job, "library" | "settings">) {
    this.#setup = setup;
  }

  request({ files = [], deleted = [], resume = false }: Partial<Pick<Job, "files" | "deleted" | "resume">>): void {
    if (!files.length && !deleted.length && !resume) return;
    for (const path of files) this.#files.add(path);
    for (const deletion of deleted) this.#deleted.set(deletion.id, deletion);
    this.#resume ||= resume;
    if (!this.#running) {
      this.#start();
      return;
    }
    this.#running.isStale = true;
    if (this.#running.isPreemptible) this.#running.child.kill("SIGKILL");
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#retry);
    this.#running?.child.kill("SIGKILL");
    await this.#running?.ended;
  }

  #start(): void {
    clearTimeout(this.#retry);
    if (this.#stopped) return;
    // The child's stdout goes to our stderr. The password is sent in the job, never on a command line.
    const child = fork(packagePath("dist/indexing/background/indexer-child.js"), {
      execArgv: [],
      stdio: ["ignore", 2, 2, "ipc"],
    });
    const ended = new Promise((end) => child.on("close", end).on("error", end)).then(() => this.#onExit(running));
    const running: Running = { child, ended };
    this.#running = running;
    child.on("message", (event: JobEvent) => this.#onEvent(running, event));
    const job: Job = {
      ...this.#setup,
      files: [...this.#files].filter((path) => existsSync(path)),
      deleted: [...this.#deleted.values()],
      resume: this.#resume,
      crashing: [...this.#crashes].filter(([, count]) => count >= MAX_CRASHES).map(([id]) => id),
    };
    child.send(job, () => {});
  }

  #onEvent(running: Running, message: JobEvent): void {
    switch (message.event) {
      case "working":
        running.workingOn = message.id;
        break;
      case "file_done":
        // If new work has come in, it may include this file again, so the file stays queued.
        if (!running.isStale) this.#files.delete(message.path);
        break;
      case "searchable":
        running.isPreemptible = true;
        if (running.isStale) running.child.kill("SIGKILL");
        break;
      case "error":
        if (message.message !== this.#lastError) log(`error: Indexing is on hold. ${message.message}`);
        this.#lastError = message.message;
        running.outcome = "error";
        break;
      case "done":
        running.outcome = "done";
    }
  }

  #onExit({ child, outcome, workingOn, isStale }: Running): void {
    this.#running = undefined;
    if (this.#stopped) return;
    if (!outcome && !child.killed && workingOn) this.#crashes.set(workingOn, (this.#crashes.get(workingOn) ?? 0) + 1);
    if (isStale) this.#start();
    else if (outcome === "done") this.#reset();
    else {
      this.#retry = setTimeout(() => this.#start(), this.#retryMs).unref();
      this.#retryMs = Math.min(2 * this.#retryMs, MAX_RETRY_MS);
    }
  }

  #reset(): void {
    for (const due of [this.#files, this.#deleted, this.#crashes]) due.clear();
    this.#resume = false;
    this.#retryMs = FIRST_RETRY_MS;
    this.#lastError = "";
  }
}
