// A thread of the reader process. It can end the process even while the main thread is stuck in a loop.
import { writeSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import type { PageBudget } from "../limits.js";
import { EXIT_REASON_FD, TIMED_OUT } from "./protocol.js";

const TICK_MS = 100;
/** A request that is deadlocked uses no CPU, so it is charged at least this share of the elapsed time. */
const WAITING_SHARE = 0.1;

/** Passed in by the parent, because `process.ppid` has already changed if the parent died during start-up. */
const parentPid: number = workerData;
let watched: { budget: PageBudget; startSeconds: number; ticks: number } | undefined;

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function reasonToKill(): string | undefined {
  if (process.ppid !== parentPid) return "lost its parent process";
  if (!watched) return undefined;
  const { budget, startSeconds } = watched;
  if (process.memoryUsage.rss() > budget.megabytes * 1024 ** 2) {
    return `needed more than ${budget.megabytes} MB of memory (MANUAL_MCP_PAGE_MEGABYTES raises the limit)`;
  }
  // Ticks are counted, not the clock, so that a laptop's sleep is not taken for a hang.
  const waited = (++watched.ticks * TICK_MS) / 1000;
  if (Math.max(cpuSeconds() - startSeconds, waited * WAITING_SHARE) > budget.seconds) {
    return `${TIMED_OUT} ${budget.seconds} s (MANUAL_MCP_PAGE_SECONDS raises the limit)`;
  }
  return undefined;
}

parentPort?.on("message", (budget: PageBudget | null) => {
  watched = budget ? { budget, startSeconds: cpuSeconds(), ticks: 0 } : undefined;
});

setInterval(() => {
  const reason = reasonToKill();
  if (!reason) return;
  try {
    writeSync(EXIT_REASON_FD, reason);
  } finally {
    process.kill(process.pid, "SIGKILL");
  }
}, TICK_MS);
