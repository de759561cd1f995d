import { describeProgress } from "../indexing/describe-progress.js";
import type { Progress } from "../manual/manual.js";

const BAR_CHARS = 20;
const REDRAW_MS = 100;
/** In a log file, a line now and then shows that a long run is alive. */
const LOG_INTERVAL_MS = 30_000;
const CLEAR_LINE = "\r\x1b[2K";

type Output = Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">;

/** One line that is redrawn in place on a terminal, and written seldom anywhere else. */
export class ProgressBar {
  #shownAt = Date.now();
  #shown = "";
  readonly #output: Output;

  constructor(output: Output) {
    this.#output = output;
  }

  show(id: string, progress: Progress): void {
    const { isTTY, columns } = this.#output;
    const subject = `${progress.state} ${id}`;
    const waited = Date.now() - this.#shownAt;
    if (isTTY ? subject === this.#shown && waited < REDRAW_MS : waited < LOG_INTERVAL_MS) return;
    this.#shown = subject;
    this.#shownAt = Date.now();
    if (!isTTY) {
      this.#output.write(`${id}: ${describeProgress(progress)}\n`);
      return;
    }
    const filled = progress.total ? Math.floor((BAR_CHARS * progress.done) / progress.total) : 0;
    const line = `[${"#".repeat(filled).padEnd(BAR_CHARS, "-")}] ${describeProgress(progress)} · ${id}`;
    this.#output.write(`${CLEAR_LINE}${fitTo(line, (columns || 80) - 1)}`);
  }

  clear(): void {
    if (this.#output.isTTY && this.#shown) this.#output.write(CLEAR_LINE);
    this.#shown = "";
  }
}

/** A line that wraps cannot be redrawn. CJK characters, from U+2E80 on, take two columns. */
function fitTo(line: string, columns: number): string {
  let used = 0;
  const fits = (char: string): boolean => {
    used += char >= "\u2e80" ? 2 : 1;
    return used <= columns;
  };
  return [...line].filter(fits).join("");
}
