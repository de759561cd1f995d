// Turns what an agent names into what the library has, or into an error that says what it does have.

import { UserError } from "../errors.js";
import type { PdfFile } from "../ingest/reader/read-pdf.js";
import { inline, withoutEscapes } from "../manual/markdown.js";
import type { Page } from "../manual/page.js";
import { type Build, isBuilt, type LibraryReader, type StoredManual } from "../store/library.js";
import { foldForms } from "../text/fold.js";
import { UNSPACED } from "../text/scripts.js";

const MAX_NAMED = 12;
const EMPTY_LIBRARY = "The library has no manuals yet. Add one with `manual-mcp ingest FILE` or the add_manual tool.";

/** In a script without spaces, each character counts as a word. */
const WORD = new RegExp(String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`, "gu");

function idsOf(manuals: StoredManual[]): string {
  const more = manuals.length > MAX_NAMED ? ` and ${manuals.length - MAX_NAMED} more (see list_manuals)` : "";
  return `${inline(
    manuals
      .slice(0, MAX_NAMED)
      .map(({ id }) => id)
      .join(", "),
  )}${more}`;
}

/** Whether `part` is a run of whole words of the text: "press" is no part of "Compressor". */
function hasWords(text: string, part: string): boolean {
  const [words, wanted] = [text, part].map((each) => foldForms(each).match(WORD)?.join(" "));
  return words !== undefined && wanted !== undefined && ` ${words} `.includes(` ${wanted} `);
}

/** Whether `name` is the text as it is stored, or as a reply shows it, with or without the Markdown escapes. */
function isSpelling(name: string, text: string): boolean {
  return [text, inline(text), withoutEscapes(inline(text))].map(foldForms).includes(foldForms(name));
}

/** Whether `name` is the manual's id or file name, rather than a part of its title or id. */
export function isNameOf({ id, file_name }: StoredManual, name: string): boolean {
  return isSpelling(name, id) || isSpelling(name, file_name);
}

/** The one manual that `name` means: by id, then by file name, then by whole words of a title or id. */
export function pickManual(manuals: StoredManual[], name = ""): StoredManual {
  if (!manuals.length) throw new UserError(EMPTY_LIBRARY);
  const readings: ((manual: StoredManual) => boolean)[] = [
    ({ id }) => !name || id === name,
    ({ id }) => isSpelling(name, id),
    ({ file_name }) => isSpelling(name, file_name),
    ({ id, title }) => hasWords(title, name) || hasWords(id, name),
  ];
  const [first, ...others] = readings.map((fits) => manuals.filter(fits)).find((found) => found.length) ?? [];
  if (!first) throw new UserError(`No manual "${inline(name)}". The library has ${idsOf(manuals)}.`);
  if (!others.length) return first;
  const cause = name ? `"${inline(name)}" fits several manuals` : "The library has several manuals";
  throw new UserError(`${cause}. Set manual to one of ${idsOf([first, ...others])}.`);
}

function requireBuilt(manual: StoredManual): Build {
  if (isBuilt(manual)) return manual;
  const { state, done, total, error } = manual.indexing;
  if (state === "failed") throw new UserError(`${inline(manual.id)} could not be indexed. ${inline(error ?? "")}`);
  const progress = total ? `${state}, ${done} of ${total}` : state;
  throw new UserError(`${inline(manual.id)} is still being indexed (${progress}). Try again shortly.`);
}

export async function resolveManual(library: LibraryReader, name: string | undefined): Promise<Build> {
  const manuals = await library.manuals();
  // A file that could not be read is listed, but is no reason to ask which manual is meant.
  const usable = manuals.filter((manual) => isBuilt(manual) || manual.indexing.state !== "failed");
  return requireBuilt(pickManual(name || !usable.length ? manuals : usable, name));
}

/** The manuals to search: the one named, or all that can be read. `unread` are the others, queued or failed. */
export async function resolveScope(
  library: LibraryReader,
  name: string | undefined,
): Promise<{ manuals: Build[]; unread: StoredManual[] }> {
  if (name) return { manuals: [await resolveManual(library, name)], unread: [] };
  const all = await library.manuals();
  if (!all.length) throw new UserError(EMPTY_LIBRARY);
  return {
    manuals: all.some(isBuilt) ? all.filter(isBuilt) : all.map(requireBuilt),
    unread: all.filter((manual) => !isBuilt(manual)),
  };
}

export async function resolvePage(library: LibraryReader, manual: Build, number: number): Promise<Page> {
  const [page] = await library.pages(manual, [number]);
  if (page) return page;
  throw new UserError(`No page ${number} in ${inline(manual.id)}, which has pages 1 to ${manual.page_count}.`);
}

/** The manual's PDF, for a tool that must look at the page itself. Passwords are never stored, so one is a setting. */
export async function resolvePdf(library: LibraryReader, manual: Build): Promise<PdfFile> {
  const path = await library.pdfPath(manual);
  if (path) return { path, password: process.env.MANUAL_MCP_PDF_PASSWORD };
  throw new UserError(
    `This server does not have the PDF of ${inline(manual.id)}, so it cannot look at the page. Its text and tables are served as usual; for pictures, give the server the folder of PDFs.`,
  );
}
