import { type ChildProcess, fork } from "node:child_process";
import type { Socket } from "node:net";
import { UserError } from "../../errors.js";
import { packagePath } from "../../package.js";
import { pageBudget } from "../limits.js";
import { type Calls, LAST_WORDS_FD, type PdfFile, type Reply, type Request, TIMED_OUT } from "./protocol.js";

/** Nearly all that a page allocates dies with it, so the nursery starts at full size. The other cores have readers. */
const READER_FLAGS = ["--min-semi-space-size=16", "--max-semi-space-size=16", "--single-threaded-gc"];

/** The reader died over this request. The message is a predicate: "took more than 60 s". */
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
  readonly #lastWords: Socket;
  readonly #waiting: { resolve(output: never): void; reject(error: Error): void }[] = [];
  #cause = "";

  constructor() {
    // Its stdout goes nowhere, so no library can write into the protocol.
    this.#child = fork(packagePath("dist/ingest/reader/child.js"), [String(process.pid)], {
      execArgv: READER_FLAGS,
      serialization: "advanced",
      stdio: ["ignore", "ignore", process.env.MANUAL_MCP_DEBUG ? "inherit" : "ignore", "ipc", "pipe"],
    });
    this.#lastWords = this.#child.stdio[LAST_WORDS_FD] as Socket;
    this.#lastWords.on("data", (words) => (this.#cause += words)).on("error", () => {});
    this.#child.on("message", (reply: Reply) => this.#settle(reply));
    this.#child.on("error", (error) => this.#end(`could not start a reader process (${error.message})`));
    this.#child.on("close", (code, signal) => this.#end(`crashed the PDF reader (${signal ?? `exit code ${code}`})`));
  }

  ask<Call extends keyof Calls>(
    file: PdfFile,
    call: Call,
    input: Calls[Call]["input"],
  ): Promise<Calls[Call]["output"]> {
    return new Promise((resolve, reject) => {
      if (!this.alive) throw new ReaderDied(this.#cause);
      const request: Request<Call> = { call, input, file, budget: pageBudget(call === "geometry" || call === "ocr") };
      this.path = file.path;
      this.#waiting.push({ resolve, reject });
      // A send fails only when the process is gone, which "close" reports.
      this.#child.send(request, () => {});
    });
  }

  /** Whether the process keeps its parent running. An idle one must not. */
  holdParent(hold: boolean): void {
    for (const handle of [this.#child, this.#child.channel, this.#lastWords]) handle?.[hold ? "ref" : "unref"]();
  }

  kill(): void {
    this.alive = false;
    this.#child.kill("SIGKILL");
  }

  #settle(reply: Reply): void {
    this.rssBytes = reply.rssBytes;
    this.answered++;
    const asker = this.#waiting.shift();
    if ("output" in reply) asker?.resolve(reply.output as never);
    else asker?.reject(reply.isUserError ? new UserError(reply.error) : new Error(reply.error));
  }

  #end(cause: string): void {
    this.alive = false;
    this.#cause ||= cause;
    for (const { reject } of this.#waiting.splice(0)) reject(new ReaderDied(this.#cause));
  }
}
