// Finds the labelled manuals of a folder, and checks all of their labels before any slow work begins.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import { z } from "zod";
import { InputError, messageOf } from "./errors.js";
import { type Labels, labelsSchema } from "./labels.js";
import { parseJsonFile, readJson } from "./read-json.js";

const SUFFIX = ".labels.json";

/** Only the PDF's name, which is needed before the labels' pages can be checked. Faults are reported with the rest. */
const PdfName = z.object({ file: z.string().optional() }).catch({});

export interface LabelledManual {
  /** The labels' file name, without its suffix. */
  name: string;
  pdf: string;
  sha256: string;
  labels: Labels;
}

async function countPages(pdf: string, bytes: Buffer): Promise<number> {
  const loading = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  try {
    return (await loading.promise).numPages;
  } catch (error) {
    throw new InputError(`${pdf} cannot be opened (${messageOf(error)}). Use a whole PDF that needs no password.`);
  } finally {
    await loading.destroy();
  }
}

async function readManual(folder: string, fileName: string): Promise<LabelledManual> {
  const path = join(folder, fileName);
  const name = basename(fileName, SUFFIX);
  const { file = `${name}.pdf` } = PdfName.parse(parseJsonFile(path));
  const pdf = join(folder, file);
  if (!statSync(pdf, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError(`${path}: file: There is no ${pdf}. Put the PDF there, or give its name as "file".`);
  }
  const bytes = readFileSync(pdf);
  const labels = readJson(path, labelsSchema(await countPages(pdf, bytes)));
  return { name, pdf, sha256: createHash("sha256").update(bytes).digest("hex"), labels };
}

export async function readManuals(folder: string, only?: RegExp): Promise<LabelledManual[]> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`${folder} is not a folder. Give the folder that holds NAME.pdf and NAME${SUFFIX}.`);
  }
  // macOS leaves a hidden ._NAME beside each file on a shared drive.
  const all = readdirSync(folder).filter((name) => name.endsWith(SUFFIX) && !name.startsWith("."));
  if (!all.length)
    throw new InputError(`${folder} has no labels. Put NAME${SUFFIX} beside NAME.pdf: see docs/scoring.md.`);
  const wanted = all.filter((name) => only?.test(basename(name, SUFFIX)) ?? true).sort();
  if (!wanted.length) {
    throw new InputError(
      `--only matches no manual. ${folder} has ${all.map((name) => basename(name, SUFFIX)).join(", ")}.`,
    );
  }
  const manuals: LabelledManual[] = [];
  for (const name of wanted) manuals.push(await readManual(folder, name));
  return manuals;
}
