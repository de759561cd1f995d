import { createHash } from "node:crypto";
import { createReadStream, createWriteStream, existsSync, rmSync } from "node:fs";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { UserError } from "../errors.js";
import { asUserError } from "./disk-errors.js";
import type { Build } from "./library.js";

type PdfOwner = Pick<Build, "id" | "sha256">;

/** A library's copies of its PDFs. Each is named by its SHA-256, so manuals with the same content share one. */
export class PdfFolder {
  constructor(private readonly folder: string) {}

  find(manual: PdfOwner): string | undefined {
    const path = this.pathOf(manual);
    return existsSync(path) ? path : undefined;
  }

  /** Copies the PDF atomically, and only if it is still the file that the pages were read from. */
  async keep(manual: PdfOwner, source: string): Promise<void> {
    if (this.find(manual)) return;
    const partial = this.partialPathOf(manual);
    try {
      await mkdir(this.folder, { recursive: true });
      if ((await copyAndHash(source, partial)) !== manual.sha256) {
        throw new UserError(`The PDF of ${JSON.stringify(manual.id)} changed while it was indexed. Index it again.`);
      }
      await rename(partial, this.pathOf(manual));
    } catch (error) {
      if (existsSync(partial)) await rm(partial);
      if ((error as NodeJS.ErrnoException).path !== source) throw asUserError(error);
      throw new UserError(`The PDF of ${JSON.stringify(manual.id)} went away while it was indexed. Index it again.`);
    }
  }

  /** Deletes what a killed copy left behind, and the copy itself unless another build still needs it. */
  discard(manual: PdfOwner, { shared }: { shared: boolean }): void {
    rmSync(this.partialPathOf(manual), { force: true });
    if (!shared) rmSync(this.pathOf(manual), { force: true });
  }

  private pathOf({ sha256 }: PdfOwner): string {
    return join(this.folder, `${encodeURIComponent(sha256)}.pdf`);
  }

  private partialPathOf(manual: PdfOwner): string {
    return `${this.pathOf(manual)}.${createHash("sha256").update(manual.id).digest("hex").slice(0, 16)}.part`;
  }
}

async function copyAndHash(source: string, target: string): Promise<string> {
  const hash = createHash("sha256");
  const input = createReadStream(source, { highWaterMark: 2 ** 20 }).on("data", (chunk) => hash.update(chunk));
  await pipeline(input, createWriteStream(target));
  const copy = await open(target, "r+");
  await copy.sync().finally(() => copy.close());
  return hash.digest("hex");
}
