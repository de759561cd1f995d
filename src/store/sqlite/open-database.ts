import { accessSync, constants, existsSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf, UserError } from "../../errors.js";
import { asUserError, DISK_ERRORS } from "../disk-errors.js";
import { Connection } from "./connection.js";
import { MIGRATIONS, type Migration } from "./schema.js";

/** "MMCP", in the header of the file, tells our database from another program's. */
const APPLICATION_ID = 0x4d4d4350;

/** Token vectors take a few kilobytes a passage, and would leave smaller pages half empty. */
const FILE_SETTINGS = "PRAGMA page_size = 16384; PRAGMA auto_vacuum = INCREMENTAL; PRAGMA journal_mode = WAL";

/** In WAL mode, NORMAL may lose the last commits to a power cut, but never damages the file. */
const CONNECTION_SETTINGS = "PRAGMA synchronous = NORMAL; PRAGMA cache_size = -8000; PRAGMA journal_size_limit = 0";

export function databaseFile(folder: string): string {
  return join(folder, "library.db");
}

/** Opens a folder's library.db in the present format. Nothing is written before the file is known to be ours. */
export async function openDatabase(folder: string, migrations = MIGRATIONS): Promise<Connection> {
  const file = databaseFile(folder);
  try {
    mkdirSync(folder, { recursive: true });
    const writable = !existsSync(file) || (isWritable(folder) && isWritable(file));
    return await prepare(writable ? new Connection(() => file) : readOnly(file, DISK_ERRORS.readOnly), migrations);
  } catch (error) {
    if (messageOf(error) === DISK_ERRORS.full) return prepare(readOnly(file, DISK_ERRORS.full), migrations);
    throw asUserError(error);
  }
}

async function prepare(connection: Connection, migrations: Migration[]): Promise<Connection> {
  try {
    const format = await connection.read(() => formatOf(connection, migrations.length));
    if (format < migrations.length) await migrate(connection, migrations);
    await connection.retryWhileBusy(() => connection.script(CONNECTION_SETTINGS));
    // A newer release may upgrade the library while this process runs.
    connection.guard = () => requireKnownFormat(connection, migrations.length);
    return connection;
  } catch (error) {
    connection.close();
    throw error;
  }
}

/**
 * SQLite reads a WAL database through two side files, which cannot be created on a full or read-only disk. While the
 * log is absent or empty, the main file is opened as immutable. Its URI holds its modification time, so the connection
 * reopens it when its owner writes to it.
 */
function readOnly(file: string, readOnlyReason: string): Connection {
  const locate = (): string => {
    const hasLog = statSync(`${file}-wal`, { throwIfNoEntry: false })?.size && existsSync(`${file}-shm`);
    return `${pathToFileURL(file)}?${hasLog ? "mode=ro" : `immutable=1&modified=${statSync(file).mtimeMs}`}`;
  };
  return new Connection(locate, readOnlyReason);
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** The library's format number, or 0 for an empty file. */
function formatOf(connection: Connection, newest: number): number {
  const owner = connection.value<number>("PRAGMA application_id");
  const isEmpty = !owner && !connection.value("SELECT count(*) FROM sqlite_schema");
  if (owner !== APPLICATION_ID && !isEmpty) throw new UserError(DISK_ERRORS.foreign);
  return isEmpty ? 0 : requireKnownFormat(connection, newest);
}

function requireKnownFormat(connection: Connection, newest: number): number {
  const format = connection.value<number>("PRAGMA user_version") ?? 0;
  if (format <= newest) return format;
  throw new UserError(
    `The library has format ${format}, but this manual-mcp reads formats up to ${newest}, so it was left as it is. Upgrade manual-mcp, or choose another folder with --library.`,
  );
}

/** All steps are one transaction, so a failure or a kill leaves the old format whole. */
async function migrate(connection: Connection, migrations: Migration[]): Promise<void> {
  if (connection.readOnlyReason) {
    throw new UserError(`The library must first be set up for this release. ${connection.readOnlyReason}`);
  }
  await connection.retryWhileBusy(() => connection.script(FILE_SETTINGS));
  await connection.write(() => {
    // Another process may have got here first.
    for (const step of migrations.slice(formatOf(connection, migrations.length))) step(connection);
    connection.script(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${migrations.length}`);
  });
}
