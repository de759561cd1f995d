/** Progress and logs go to stderr: stdout belongs to results and to the protocol. */
export function log(message: string): void {
  process.stderr.write(`${message}\n`);
}
