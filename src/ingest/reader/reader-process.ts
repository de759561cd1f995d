import { type ChildProcess, fork } from "node:child_process";
import type { Socket } from "node:net";
import { UserError } from "../../errors.js";
import { packagePath } from "../../package.js";
import { pageBudget } from "../limits.js";
import { type Calls, EXIT_REASON_FD, type PdfFile, type Reply, type Request, TIMED_OUT } from "./protocol.js";

/**
 * Nearly all that a page allocates is garbage once the page is read, so V8's young generation starts at full size.
 * Garbage collection keeps to one thread, because the other cores run other readers.
 */
const READER_FLAGS = ["--min-semi-space-size=16", "--max-semi-space-size=16", "--single-threaded-gc"];

/** The reader died during this request. The message follows a subject such as "The page": "took more than 60 s". */
export class ReaderDied extends Error {
  get timedOut(): boolean {
    return this.message.startsWith(TIMED_OUT);
  }
}

/** The parent's end of one reader process. */
export class ReaderProcess {
  /** The file that it has open. */
  path: string | undefined;
  rssBytes = 0;
  answered = 0;
  alive = true;
  readonly #child: ChildProcess;
  readonly #exitReasonPipe: Socket;
  readonly #waiting: { resolve(output: never): void; reject(error: Error): void }[] = [];
  #exitReason = "";

  constructor() {
    // Its stdout goes nowhere, so that no library can write into the MCP messages on the server's stdout.
    this.#child = fork(packagePath("dist/ingest/reader/child.js"), [String(process.pid)], {
      execArgv: READER_FLAGS,
      serialization: "advanced",
      stdio: ["ignore", "ignore", process.env.MANUAL_MCP_DEBUG ? "inherit" : "ignore", "ipc", "pipe"],
    });
    this.#exitReasonPipe = this.#child.stdio[EXIT_REASON_FD] as Socket;
    this.#exitReasonPipe.on("data", (chunk) => (this.#exitReason += chunk)).on("error", () => {});
    this.#child.on("message", (reply: Reply) => this.#settle(reply));
    this.#child.on("error", (error) => this.#end(`could not start a reader process (${error.message})`));
    this.#child.on("close", (code, signal) => this.#end(`crashed the PDF reader (${signal ?? `exit code ${code}`})`));
  }

  request<Call extends keyof Calls>(
    file: PdfFile,
    call: Call,
    input: Calls[Call]["input"],
  ): Promise<Calls[Call]["output"]> {
    return new Promise((resolve, reject) => {
      if (!this.alive) throw new ReaderDied(this.#exitReason);
      const request: Request<Call> = { call, input, file, budget: pageBudget(call === "geometry" || call === "ocr") };
      this.path = file.path;
      this.#waiting.push({ resolve, reject });
      // A send fails only when the process is gone, which "close" reports.
      this.#child.send(request, () => {});
    });
  }

  /** Whether the process keeps its parent running. An idle one must not. */
  keepParentAlive(hold: boolean): void {
    for (const handle of [this.#child, this.#child.channel, this.#exitReasonPipe]) handle?.[hold ? "ref" : "unref"]();
  }

  kill(): void {
    this.alive = false;
    this.#child.kill("SIGKILL");
  }

  #settle(reply: Reply): void {
    this.rssBytes = reply.rssBytes;
    this.answered++;
    const pending = this.#waiting.shift();
    if ("output" in reply) pending?.resolve(reply.output as never);
    else pending?.reject(reply.isUserError ? new UserError(reply.error) : new Error(reply.error));
  }

  #end(exitReason: string): void {
    this.alive = false;
    this.#exitReason ||= exitReason;
    for (const { reject } of this.#waiting.splice(0)) reject(new ReaderDied(this.#exitReason));
  }
}
