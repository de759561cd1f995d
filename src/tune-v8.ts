import { setFlagsFromString } from "node:v8";

const HEAP_SLACK_PERCENT = 25;

/** On a machine with memory to spare, V8 lets garbage grow to several times what is live. */
export function keepHeapLean(): void {
  setFlagsFromString(`--heap-growing-percent=${HEAP_SLACK_PERCENT}`);
}

/** A process that reads or assembles manuals runs much code for a short time, where inlining costs more than it saves. */
export function tuneForReading(): void {
  keepHeapLean();
  setFlagsFromString("--no-turbo-inlining");
}
