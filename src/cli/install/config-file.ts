import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { UserError } from "../../errors.js";

/** The file's text with its BOM; empty when there is no file yet. */
export function readConfig(path: string): string {
  if (!existsSync(path)) return "";
  const bytes = readFileSync(path);
  const text = bytes.toString("utf8");
  if (!bytes.equals(Buffer.from(text))) throw new UserError("It is not UTF-8 text.");
  return text;
}

/** An earlier backup may be the only copy of the file as it first was, so none is overwritten. */
function backUp(path: string): string {
  let backup = `${path}.bak`;
  for (let count = 2; existsSync(backup); count++) backup = `${path}.bak${count}`;
  copyFileSync(path, backup);
  return backup;
}

/** Replaces the file in one step, and returns the path of its backup if there was a file to back up. */
export function writeConfig(path: string, text: string): string | undefined {
  const exists = existsSync(path);
  // A link into someone's dotfiles stays a link, and a private file stays private: it may hold other servers' keys.
  const target = exists ? realpathSync(path) : path;
  const mode = exists ? statSync(target).mode : 0o600;
  const backup = exists ? backUp(path) : undefined;
  const temporary = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(temporary, text, { mode });
    chmodSync(temporary, mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
  return backup;
}
