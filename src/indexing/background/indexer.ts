import { type ChildProcess, fork } from "node:child_process";
import { existsSync } from "node:fs";
import { log } from "../../log.js";
import { packagePath } from "../../package.js";
import type { Deletion, Job, JobEvent } from "./job.js";

/** After a fault such as a full disk or an outage, the wait doubles from the first of these to the second. */
const FIRST_RETRY_MS = 2000;
const LAST_RETRY_MS = 600_000;
/** One death may be the system's doing; a second over the same manual is the manual's. */
const MAX_CRASHES = 2;

interface Running {
  child: ChildProcess;
  ended: Promise<void>;
  workingOn?: string;
  /** Whether killing it now delays no keyword search. */
  mayYield?: boolean;
  /** Whether work has come in that its job lacks. */
  isStale?: boolean;
  outcome?: "done" | "fault";
}

/**
 * Keeps the work that is due, and has a child process do it, so that nothing stalls the server's event loop.
 * Every step of indexing survives a kill, which is therefore how work is stopped or put off.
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
  #lastFault = "";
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
    if (this.#running.mayYield) this.#running.child.kill("SIGKILL");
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
    // Its stdout joins our stderr. The password travels in the job, never on a command line.
    const child = fork(packagePath("dist/indexing/background/indexer-child.js"), {
      execArgv: [],
      stdio: ["ignore", 2, 2, "ipc"],
    });
    const ended = new Promise((end) => child.on("close", end).on("error", end)).then(() => this.#afterEnd(running));
    const running: Running = { child, ended };
    this.#running = running;
    child.on("message", (event: JobEvent) => this.#hear(running, event));
    const job: Job = {
      ...this.#setup,
      files: [...this.#files].filter((path) => existsSync(path)),
      deleted: [...this.#deleted.values()],
      resume: this.#resume,
      hopeless: [...this.#crashes].filter(([, count]) => count >= MAX_CRASHES).map(([id]) => id),
    };
    child.send(job, () => {});
  }

  #hear(running: Running, message: JobEvent): void {
    switch (message.event) {
      case "working":
        running.workingOn = message.id;
        break;
      case "over":
        // It may have been asked for again since this job began.
        if (!running.isStale) this.#files.delete(message.path);
        break;
      case "searchable":
        running.mayYield = true;
        if (running.isStale) running.child.kill("SIGKILL");
        break;
      case "fault":
        if (message.message !== this.#lastFault) log(`error: Indexing is on hold. ${message.message}`);
        this.#lastFault = message.message;
        running.outcome = "fault";
        break;
      case "done":
        running.outcome = "done";
    }
  }

  #afterEnd({ child, outcome, workingOn, isStale }: Running): void {
    this.#running = undefined;
    if (this.#stopped) return;
    if (!outcome && !child.killed && workingOn) this.#crashes.set(workingOn, (this.#crashes.get(workingOn) ?? 0) + 1);
    if (isStale) this.#start();
    else if (outcome === "done") this.#rest();
    else {
      this.#retry = setTimeout(() => this.#start(), this.#retryMs).unref();
      this.#retryMs = Math.min(2 * this.#retryMs, LAST_RETRY_MS);
    }
  }

  #rest(): void {
    for (const due of [this.#files, this.#deleted, this.#crashes]) due.clear();
    this.#resume = false;
    this.#retryMs = FIRST_RETRY_MS;
    this.#lastFault = "";
  }
}
