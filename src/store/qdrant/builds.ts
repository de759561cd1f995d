// A build has one point of its own, which is written before its other points and deleted after them. So whatever an
// outage or a kill leaves behind can be found, and is finished or deleted later.
import { ManualChangedError } from "../errors.js";
import type { Build } from "../library.js";
import type { PdfFolder } from "../pdf-folder.js";
import { type Collection, type Found, where } from "./collection.js";
import type { Collections } from "./collections.js";
import { buildId, recordPoint } from "./points.js";

type BuildState = "staging" | "whole" | "dropped";

interface BuildPayload {
  manual: string;
  sha256: string;
  state: BuildState;
}

export async function stateOf(records: Collection, manual: Build): Promise<BuildState | undefined> {
  return (await records.get<BuildPayload>([buildId(manual)]))[0]?.payload.state;
}

export async function requireWhole(records: Collection, manuals: Build[]): Promise<void> {
  const found = await records.get<BuildPayload>(manuals.map(buildId));
  const whole = new Set(found.filter(({ payload }) => payload.state === "whole").map(({ id }) => id));
  const gone = manuals.find((manual) => !whole.has(buildId(manual)));
  if (gone) throw new ManualChangedError(gone.id);
}

export function beginBuild(records: Collection, manual: Build): Promise<void> {
  const payload = { kind: "build", manual: manual.id, sha256: manual.sha256, state: "staging" };
  return records.upsert([recordPoint(buildId(manual), payload)]);
}

export async function finishBuild(records: Collection, manual: Build): Promise<void> {
  const filter = { must: [{ has_id: [buildId(manual)] }, where({ state: "staging" })] };
  await records.change({ set_payload: { payload: { state: "whole" }, filter } });
  await requireWhole(records, [manual]);
}

export function findBuilds(
  records: Collection,
  fields: Record<string, string | string[]>,
): Promise<Found<BuildPayload>[]> {
  return records.list<BuildPayload>(where({ kind: "build", ...fields }), ["manual", "sha256"]);
}

/** The caller holds the manual's lock, so no other process is staging the same build again. */
export async function deleteDroppedBuilds(
  { passages, records }: Collections,
  pdfs: PdfFolder,
  manual: string,
): Promise<void> {
  for (const { id, payload } of await findBuilds(records, { manual, state: "dropped" })) {
    await passages.change({ delete: { filter: where({ build: id }) } });
    await records.change({ delete: { filter: where({ kind: "record", build: id }) } });
    const { sha256 } = payload;
    pdfs.discard({ id: manual, sha256 }, { shared: (await findBuilds(records, { sha256 })).length > 1 });
    await records.change({ delete: { points: [id] } });
  }
}
