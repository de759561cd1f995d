// Turns disk and SQLite errors into messages that name the fix. The messages name no path, since agents read them too.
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

export const DISK_ERRORS = {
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

const MESSAGE_OF_CODE: Record<string | number, string> = {
  [SQLITE.FULL]: DISK_ERRORS.full,
  ENOSPC: DISK_ERRORS.full,
  EDQUOT: DISK_ERRORS.full,
  [SQLITE.IOERR]: DISK_ERRORS.unwritable,
  EFBIG: DISK_ERRORS.unwritable,
  [SQLITE.READONLY]: DISK_ERRORS.readOnly,
  EROFS: DISK_ERRORS.readOnly,
  [SQLITE.PERM]: DISK_ERRORS.unreachable,
  [SQLITE.CANTOPEN]: DISK_ERRORS.unreachable,
  EACCES: DISK_ERRORS.unreachable,
  ENOENT: DISK_ERRORS.unreachable,
  EPERM: DISK_ERRORS.unreachable,
  EEXIST: DISK_ERRORS.notFolder,
  ENOTDIR: DISK_ERRORS.notFolder,
  [SQLITE.CORRUPT]: DISK_ERRORS.damaged,
  [SQLITE.NOTADB]: DISK_ERRORS.damaged,
  Z_DATA_ERROR: DISK_ERRORS.damaged,
  Z_BUF_ERROR: DISK_ERRORS.damaged,
  [SQLITE.BUSY]: DISK_ERRORS.stuck,
};

function codeOf(error: unknown): string | number {
  const { rawCode, code, message } = (error ?? {}) as { rawCode?: number; code?: string; message?: string };
  // libsql gives a failure to open no code of its own.
  if (message?.startsWith("ConnectionFailed")) return SQLITE.CANTOPEN;
  // The disk has no room for the index of the write-ahead log, which SQLite needs even to read.
  if (rawCode === IOERR_SHMSIZE) return SQLITE.FULL;
  return rawCode === undefined ? (code ?? "") : rawCode & 0xff;
}

export function isBusy(error: unknown): boolean {
  return codeOf(error) === SQLITE.BUSY || codeOf(error) === SQLITE.PROTOCOL;
}

/** A UserError for a known disk or file error. Any other error is returned as it is. */
export function asUserError(error: unknown): unknown {
  // We wrote all the JSON in a library, so any that does not parse is damage.
  const message = error instanceof SyntaxError ? DISK_ERRORS.damaged : MESSAGE_OF_CODE[codeOf(error)];
  return message ? new UserError(message, { cause: error }) : error;
}
