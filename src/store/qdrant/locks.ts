import { randomUUID } from "node:crypto";
import { existsSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
import type { Lock } from "../library.js";
import { type Collection, where } from "./collection.js";
import { pointId, recordPoint } from "./points.js";

/**
 * A lease that is not renewed for this long has lost its holder. The time allows for a busy process and for clock skew.
 */
const LEASE_MS = 60_000;
const RENEWAL_MS = 10_000;

/** Process ids mean something only within one machine, and there within one container. */
const MACHINE = `${hostname()} ${existsSync("/proc/self/ns/pid") ? readlinkSync("/proc/self/ns/pid") : ""}`;

interface Lease {
  holder: string;
  machine: string;
  pid: number;
  expires: number;
}

/** Qdrant has no locks, so a manual's lock is a lease: a point of the kind "claim", written by compare-and-set. */
export async function lockManual(records: Collection, manual: string): Promise<Lock | undefined> {
  const id = pointId("claim", manual);
  const read = async (): Promise<Lease | undefined> => (await records.get<Lease>([id]))[0]?.payload;
  const last = await read();
  if (last && isHeld(last)) return undefined;

  const holder = randomUUID();
  const lease = { kind: "claim", holder, machine: MACHINE, pid: process.pid, expires: Date.now() + LEASE_MS };
  await records.change({
    upsert: { points: [recordPoint(id, lease)], update_filter: where({ holder: last?.holder ?? "" }) },
  });
  return (await read())?.holder === holder ? keepRenewed(records, holder) : undefined;
}

function isHeld({ machine, pid, expires }: Lease): boolean {
  return Date.now() < expires && (machine !== MACHINE || isRunning(pid));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** In an outage, renewing and releasing fail quietly: the holder's own work reports it, and the lease runs out. */
function keepRenewed(records: Collection, holder: string): Lock {
  const filter = where({ holder });
  const renew = (): Promise<void> =>
    records.change({ set_payload: { payload: { expires: Date.now() + LEASE_MS }, filter } }).catch(() => {});
  const timer = setInterval(renew, RENEWAL_MS).unref();
  return {
    release: async () => {
      clearInterval(timer);
      await records.change({ delete: { filter } }).catch(() => {});
    },
  };
}
