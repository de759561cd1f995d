import { setFlagsFromString } from "node:v8";

/** On a machine with memory to spare, V8 lets garbage grow to several times what is live. An ingest is to stay under 1 GB. */
const HEAP_SLACK_PERCENT = 25;

/** For a process that reads or assembles manuals. It runs much code for a short time, where inlining costs more than it saves. */
export function tuneV8(): void {
  setFlagsFromString(`--heap-growing-percent=${HEAP_SLACK_PERCENT}`);
  setFlagsFromString("--no-turbo-inlining");
}
