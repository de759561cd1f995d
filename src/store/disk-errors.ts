// What goes wrong with a library's files, in words that name the fix. They name no path, since agents read them too.
import { UserError } from "../errors.js";

/** SQLite's primary result codes. */
const SQLITE = {
  PERM: 3,
  BUSY: 5,
  READONLY: 8,
  IOERR: 10,
  CORRUPT: 11,
  FULL: 13,
  CANTOPEN: 14,
  PROTOCOL: 15,
  NOTADB: 26,
};
const IOERR_SHMSIZE = 4874;
const ANOTHER_FOLDER = "choose another folder with --library or MANUAL_MCP_LIBRARY";

export const FAULTS = {
  full: "The library's disk is full. Free some space and run again; what was already indexed is unharmed.",
  unwritable:
    "The library could not be written or read. Check that its disk has free space and is sound, and run again.",
  readOnly: `The library is read-only, so nothing can be added or removed. Allow writing to its folder, or ${ANOTHER_FOLDER}.`,
  unreachable: `The library cannot be opened or created. Check the permissions of its folder, or ${ANOTHER_FOLDER}.`,
  notFolder: `The library's path leads to a file, not a folder. Move that file, or ${ANOTHER_FOLDER}.`,
  damaged:
    "The library's file library.db is damaged, and was left as it is. Restore it from a backup, or move the library's folder aside and index again; its pdfs folder has a copy of each PDF.",
  foreign: `The library's folder holds a library.db of another program, which was left as it is. Move it, or ${ANOTHER_FOLDER}.`,
  stuck:
    "Another process has been writing to the library for minutes without a pause. End or resume it, and run again.",
};

const FAULT_OF_CODE: Record<string | number, string> = {
  [SQLITE.FULL]: FAULTS.full,
  ENOSPC: FAULTS.full,
  EDQUOT: FAULTS.full,
  [SQLITE.IOERR]: FAULTS.unwritable,
  EFBIG: FAULTS.unwritable,
  [SQLITE.READONLY]: FAULTS.readOnly,
  EROFS: FAULTS.readOnly,
  [SQLITE.PERM]: FAULTS.unreachable,
  [SQLITE.CANTOPEN]: FAULTS.unreachable,
  EACCES: FAULTS.unreachable,
  ENOENT: FAULTS.unreachable,
  EPERM: FAULTS.unreachable,
  EEXIST: FAULTS.notFolder,
  ENOTDIR: FAULTS.notFolder,
  [SQLITE.CORRUPT]: FAULTS.damaged,
  [SQLITE.NOTADB]: FAULTS.damaged,
  Z_DATA_ERROR: FAULTS.damaged,
  Z_BUF_ERROR: FAULTS.damaged,
  [SQLITE.BUSY]: FAULTS.stuck,
};

function codeOf(error: unknown): string | number {
  const { rawCode, code, message } = (error ?? {}) as { rawCode?: number; code?: string; message?: string };
  // libsql gives a failure to open no code of its own.
  if (message?.startsWith("ConnectionFailed")) return SQLITE.CANTOPEN;
  // No room for the index of the log, which even reading needs.
  if (rawCode === IOERR_SHMSIZE) return SQLITE.FULL;
  return rawCode === undefined ? (code ?? "") : rawCode & 0xff;
}

export function isBusy(error: unknown): boolean {
  return codeOf(error) === SQLITE.BUSY || codeOf(error) === SQLITE.PROTOCOL;
}

/** A UserError for a fault of the disk or the file. Any other error comes back as it is. */
export function explained(error: unknown): unknown {
  // We wrote all the JSON in a library, so any that does not parse is damage.
  const fault = error instanceof SyntaxError ? FAULTS.damaged : FAULT_OF_CODE[codeOf(error)];
  return fault ? new UserError(fault, { cause: error }) : error;
}
