import { statSync } from "node:fs";
import { basename } from "node:path";
import type { StoredManual } from "../store/library.js";
import { isDeleted } from "./presence.js";
import type { SourceFile } from "./source-file.js";

export const fileNameOf = (path: string): string => basename(path).normalize("NFC");

function freeId(path: string, manuals: StoredManual[]): string {
  const stem = fileNameOf(path)
    .replace(/\.pdf$/i, "")
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ")
    .trim();
  const name = stem || "manual";
  const taken = new Set(manuals.map(({ id }) => id.toLowerCase()));
  let id = name;
  for (let count = 2; taken.has(id.toLowerCase()); count++) id = `${name}-${count}`;
  return id;
}

/** macOS and Windows find a file under any case of its name, and macOS under any form of its accents. */
function isSamePath(one: string, other: string): boolean {
  if (one === other) return true;
  if (one.normalize().toLowerCase() !== other.normalize().toLowerCase()) return false;
  const [first, second] = [one, other].map((path) => statSync(path, { throwIfNoEntry: false })?.ino);
  return first === undefined || first === second;
}

/**
 * The manual that a file is: the one from the same path, or from the same name and bytes in another folder.
 * Any other file is a new manual, so a file that merely shares a name never replaces one.
 */
export function idOfFile({ path, sha256 }: SourceFile, manuals: StoredManual[]): string {
  const known =
    manuals.find(({ origin }) => isSamePath(origin.path, path)) ??
    manuals.find((manual) => manual.sha256 === sha256 && manual.file_name === fileNameOf(path));
  return known?.id ?? freeId(path, manuals);
}

/** Another manual with the same bytes, whose costly results can be taken over. If its file is gone, this is a rename. */
export function findTwin(
  id: string,
  { sha256 }: SourceFile,
  manuals: StoredManual[],
): { manual: StoredManual; renamed: boolean } | undefined {
  const twins = manuals
    .filter((manual) => manual.id !== id && manual.sha256 === sha256)
    .map((manual) => ({ manual, renamed: isDeleted(manual.origin) }));
  return twins.find(({ renamed }) => renamed) ?? twins.find(({ manual }) => manual.build !== null);
}
