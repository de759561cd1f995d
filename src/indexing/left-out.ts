// The entries of a folder that are not indexed, counted by their reason and put in words.
import type { StoredManual } from "../store/library.js";

const REASONS = {
  other_format: { noun: "file", why: "only PDF is read. Print or export a manual to PDF" },
  link: { noun: "link", why: "a server follows no link. Serve the folder that it leads to, or ingest it" },
  broken_link: { noun: "link", why: "the target is missing" },
  not_downloaded: { noun: "PDF", why: "iCloud has not downloaded the content. Choose Download Now in Finder" },
  unreadable_folder: { noun: "folder", why: "missing, or not readable. Check the drive and the permissions" },
};

/** The log names this many paths for each reason. */
const MAX_NAMED = 3;

export interface LeftOutFile {
  path: string;
  reason: keyof typeof REASONS;
}

/** It holds no name, since it may go to another machine. */
export interface LeftOut {
  reason: LeftOutFile["reason"];
  count: number;
}

/** Drops the files that the library has all the same, such as one that was evicted after it was indexed. */
export function withoutIndexed(files: LeftOutFile[], manuals: StoredManual[]): LeftOutFile[] {
  const indexed = new Set(manuals.map(({ origin }) => origin.path));
  return files.filter(({ path }) => !indexed.has(path));
}

/** Each path counts once, though the folders may overlap. */
function pathsByReason(files: LeftOutFile[]): Map<LeftOut["reason"], Set<string>> {
  const groups = new Map<LeftOut["reason"], Set<string>>();
  for (const { path, reason } of files) groups.set(reason, (groups.get(reason) ?? new Set<string>()).add(path));
  return groups;
}

export function countLeftOut(files: LeftOutFile[]): LeftOut[] {
  return [...pathsByReason(files)].map(([reason, { size }]) => ({ reason, count: size }));
}

export function describeLeftOut({ reason, count }: LeftOut): string {
  const { noun, why } = REASONS[reason];
  return `Left out ${count} ${noun}${count === 1 ? "" : "s"}: ${why}.`;
}

/** A line for each reason, with its first paths. */
export function logLines(files: LeftOutFile[]): string[] {
  return [...pathsByReason(files)].map(([reason, paths]) => {
    const named = [...paths].slice(0, MAX_NAMED).join(", ");
    const more = paths.size > MAX_NAMED ? ` and ${paths.size - MAX_NAMED} more` : "";
    return `${describeLeftOut({ reason, count: paths.size })} (${named}${more})`;
  });
}
