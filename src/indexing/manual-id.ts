// Decides which manual a file belongs to, and makes ids for new manuals.
import { statSync } from "node:fs";
import { basename } from "node:path";
import type { LibraryReader, StoredManual } from "../store/library.js";
import { isDeleted } from "./deleted-files.js";
import type { SourceFile } from "./source-file.js";

export const fileNameOf = (path: string): string => basename(path).normalize("NFC");

export async function findManual(library: LibraryReader, id: string): Promise<StoredManual | undefined> {
  return (await library.manuals()).find((manual) => manual.id === id);
}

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
 * The id of the file's manual: the one from the same path, or with the same name and bytes in another folder. Any other
 * file gets a new id, so a file that merely shares a name never replaces a manual.
 */
export function idOfFile({ path, sha256 }: SourceFile, manuals: StoredManual[]): string {
  const known =
    manuals.find(({ origin }) => isSamePath(origin.path, path)) ??
    manuals.find((manual) => manual.sha256 === sha256 && manual.file_name === fileNameOf(path));
  return known?.id ?? freeId(path, manuals);
}

/** Another manual with the same bytes, whose costly results can be reused. If its file is gone, this is a rename. */
export function findDuplicate(
  id: string,
  { sha256 }: SourceFile,
  manuals: StoredManual[],
): { manual: StoredManual; renamed: boolean } | undefined {
  const duplicates = manuals
    .filter((manual) => manual.id !== id && manual.sha256 === sha256)
    .map((manual) => ({ manual, renamed: isDeleted(manual.origin) }));
  return duplicates.find(({ renamed }) => renamed) ?? duplicates.find(({ manual }) => manual.build !== null);
}
