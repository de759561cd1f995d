import type { Connection } from "./connection.js";

export type Migration = (connection: Connection) => void;

// `records` and `cache` hold gzipped JSON. Other free text is plain JSON, which keeps any string exactly.
const FORMAT_1 = `
  CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
  CREATE TABLE manuals (id TEXT PRIMARY KEY, record TEXT NOT NULL);
  CREATE TABLE cache (manual TEXT NOT NULL, name TEXT NOT NULL, value BLOB NOT NULL, UNIQUE (manual, name));

  -- A key is never used twice, so whatever a process has cached under one stays true.
  CREATE TABLE builds (
    key INTEGER PRIMARY KEY AUTOINCREMENT,
    manual TEXT NOT NULL,
    name TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    state TEXT NOT NULL CHECK (state IN ('staging', 'whole', 'dropped'))
  );
  CREATE TABLE records (build INTEGER NOT NULL, name TEXT NOT NULL, value BLOB NOT NULL, UNIQUE (build, name));
  CREATE TABLE passages (build INTEGER NOT NULL, passage INTEGER NOT NULL, text TEXT NOT NULL, UNIQUE (build, passage));
  CREATE TABLE codes (build INTEGER NOT NULL, code TEXT NOT NULL, pages TEXT NOT NULL, UNIQUE (build, code));
  CREATE TABLE postings (
    build INTEGER NOT NULL,
    term TEXT NOT NULL,
    pages INTEGER NOT NULL,
    entries BLOB NOT NULL,
    UNIQUE (build, term)
  );

  -- What the models made. It goes when they change.
  CREATE TABLE vectors (
    build INTEGER NOT NULL,
    space TEXT NOT NULL,
    passage INTEGER NOT NULL,
    value BLOB NOT NULL,
    UNIQUE (build, space, passage)
  );
  CREATE TABLE sign_blocks (
    key INTEGER PRIMARY KEY AUTOINCREMENT,
    build INTEGER NOT NULL,
    space TEXT NOT NULL,
    passages BLOB NOT NULL,
    signs BLOB NOT NULL
  );
  CREATE INDEX sign_blocks_of_build ON sign_blocks (build, space);
  CREATE TABLE model_postings (build INTEGER NOT NULL, term TEXT NOT NULL, entries BLOB NOT NULL, UNIQUE (build, term));
`;

/**
 * Step n takes a library from format n to format n + 1, and a new library takes them all. A released step never
 * changes: add one, and a stored library of the new format under test/store/formats/.
 */
export const MIGRATIONS: Migration[] = [(connection) => connection.script(FORMAT_1)];

export const BUILD_TABLES = ["records", "passages", "codes", "postings", "vectors", "sign_blocks", "model_postings"];
