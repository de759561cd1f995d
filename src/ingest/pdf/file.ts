import { type FileHandle, open } from "node:fs/promises";
import { UserError } from "../../errors.js";

/** A file that stays open, to be read a part at a time. */
export interface LargeFile {
  length: number;
  read(from: number, to: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

export type PdfBytes = Uint8Array | LargeFile;

export async function closeBytes(bytes: PdfBytes): Promise<void> {
  if ("close" in bytes) await bytes.close();
}

/** Parsing is faster from memory, but each reading process would hold its own copy. */
const MAX_IN_MEMORY_BYTES = 64 * 1024 ** 2;
/** Readers accept a header anywhere in the first kilobyte. */
const HEADER_BYTES = 1024;

const NOT_A_FILE = "That is a folder or a device, not a file. Name a PDF file.";

export async function openBytes(path: string): Promise<PdfBytes> {
  const file = await open(path).catch(({ code }: NodeJS.ErrnoException) => {
    if (code === "ENOENT" || code === "ENOTDIR") throw new UserError("The file does not exist. Check the path.");
    throw new UserError(code === "EISDIR" ? NOT_A_FILE : `The file cannot be read (${code}). Check its permissions.`);
  });
  try {
    const length = await checkedLength(file);
    if (length > MAX_IN_MEMORY_BYTES)
      return { length, read: (from, to) => readRange(file, from, to), close: () => file.close() };
    const whole = await readRange(file, 0, length);
    await file.close();
    return whole;
  } catch (error) {
    await file.close();
    throw error;
  }
}

async function checkedLength(file: FileHandle): Promise<number> {
  const stats = await file.stat();
  if (!stats.isFile()) throw new UserError(NOT_A_FILE);
  if (stats.size === 0) throw new UserError("The file is empty. Copy or download it again.");
  if (!Buffer.from(await readRange(file, 0, HEADER_BYTES)).includes("%PDF-")) {
    throw new UserError("The file is not a PDF. Convert it to PDF, or download it again.");
  }
  return stats.size;
}

async function readRange(file: FileHandle, from: number, to: number): Promise<Uint8Array> {
  const part = new Uint8Array(to - from);
  await file.read(part, 0, part.length, from);
  return part;
}
