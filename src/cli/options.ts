import { InvalidArgumentError, Option } from "commander";
import type { Library } from "../store/library.js";

export const libraryOption = (): Option =>
  new Option("--library <dir>", "the library's folder (default: MANUAL_MCP_LIBRARY, or the platform's data folder)");

export const passwordOption = (): Option =>
  new Option("--password <password>", "opens encrypted PDFs; never stored").env("MANUAL_MCP_PDF_PASSWORD");

export const ocrOption = (): Option =>
  new Option("--ocr <mode>", "when to read pages by OCR").choices(["auto", "always", "never"]).default("auto");

export const ocrLanguageOption = (): Option =>
  new Option("--ocr-language <language>", "a Tesseract code such as deu+eng, or the path of its data").default("eng");

export const windowOption = (): Option =>
  new Option("--window <pages>", "pages seen at once when linking across pages: 3 or 5")
    .default(3)
    .argParser((text) => {
      if (text !== "3" && text !== "5") throw new InvalidArgumentError("Use 3 or 5.");
      return Number(text);
    });

export function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Use a whole number.");
  return Number(text);
}

/** Opens the library for the length of one command. */
export async function withLibrary<T>(folder: string | undefined, use: (library: Library) => Promise<T>): Promise<T> {
  const { openLibrary } = await import("../store/open.js");
  const library = await openLibrary(folder);
  try {
    return await use(library);
  } finally {
    await library.close();
  }
}
