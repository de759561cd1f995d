import { existsSync, readdirSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { UserError } from "../../errors.js";

export interface LanguageData {
  code: string;
  path: string;
}

const DATA_FILE = /\.traineddata(\.gz)?$/;
const LANGUAGE_CODE = /^[a-z]{3}(_[a-z]+)*$/i;
/** In a @tesseract.js-data package, the folder of the model that the recogniser runs. */
const PACKAGE_MODEL = "4.0.0_best_int";

/** Finds the data for codes, files and folders joined by "+". Nothing is ever downloaded. */
export function findLanguages(names: string): LanguageData[] {
  const paths = (existsSync(names) ? [names] : names.split("+")).flatMap(dataFilesOf);
  return paths.map((path) => ({ code: basename(path).replace(DATA_FILE, ""), path }));
}

function dataFilesOf(name: string): string[] {
  const isCode = LANGUAGE_CODE.test(name);
  const found = [isCode ? packageFolder(name) : undefined, name].map(dataFilesAt).find((files) => files.length > 0);
  if (found) return found;
  const install = isCode ? `Install @tesseract.js-data/${name} beside manual-mcp, or give` : "Give";
  throw new UserError(
    `No OCR data for "${basename(name)}". ${install} --ocr-language a .traineddata file or its folder.`,
  );
}

function packageFolder(code: string): string | undefined {
  try {
    const paths = [import.meta.dirname, resolve()];
    return dirname(createRequire(import.meta.url).resolve(`@tesseract.js-data/${code}/package.json`, { paths }));
  } catch {
    return undefined;
  }
}

function dataFilesAt(path: string | undefined): string[] {
  if (!path || !existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return DATA_FILE.test(path) ? [path] : [];
  const folder = existsSync(join(path, PACKAGE_MODEL)) ? join(path, PACKAGE_MODEL) : path;
  // osd and equ, which come with Tesseract, are not languages.
  const names = readdirSync(folder).filter((name) => DATA_FILE.test(name) && !/^(osd|equ)\./.test(name));
  return names.sort().map((name) => join(folder, name));
}
