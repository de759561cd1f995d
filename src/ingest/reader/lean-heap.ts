import { setFlagsFromString } from "node:v8";

const HEAP_SLACK_PERCENT = 30;

/** On a machine with memory to spare, V8 lets garbage grow to several times what is live. An ingest is to stay under 1 GB. */
export function keepHeapLean(): void {
  setFlagsFromString(`--heap-growing-percent=${HEAP_SLACK_PERCENT}`);
}
