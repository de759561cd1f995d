import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { messageOf, UserError } from "../../errors.js";
import type { PdfDocument } from "./document.js";
import { loadDocument, type Purpose } from "./engine.js";
import { readFacts } from "./facts.js";
import { readPage } from "./read-page.js";
import { renderGrey, renderPicture } from "./render.js";

/** Readers accept a header anywhere in the first kilobyte. */
const HEADER_BYTES = 1024;

/** Opens a PDF in this process. A missing, empty, damaged or locked file is a UserError. */
export async function openPdf(path: string, password?: string): Promise<PdfDocument> {
  const name = basename(path);
  const data = await readBytes(path, name);
  const load = (purpose: Purpose): Promise<PDFDocumentProxy> =>
    loadDocument(data, password, purpose).catch((error) => {
      throw explain(error, name, password);
    });
  const pdf = await load("geometry");
  const layers = await pdf.getOptionalContentConfig();
  let forRendering: Promise<PDFDocumentProxy> | undefined;
  const checked = (page: number): number => {
    if (Number.isInteger(page) && page >= 1 && page <= pdf.numPages) return page;
    throw new UserError(`${name} has no page ${page}. Its pages are 1 to ${pdf.numPages}.`);
  };
  const pageToRender = async (page: number): Promise<PDFPageProxy> => {
    forRendering ??= load("rendering");
    return (await forRendering).getPage(checked(page));
  };
  return {
    pageCount: pdf.numPages,
    facts: () => readFacts(pdf),
    geometry: async (page) => readPage(pdf, checked(page), (layer) => layers.isVisible(layer)),
    render: async (request) => renderPicture(await pageToRender(request.page), request),
    renderGrey: async (page, box, scale) => renderGrey(await pageToRender(page), box, scale),
    async close() {
      await pdf.destroy();
      await (await forRendering)?.destroy();
    },
  };
}

async function readBytes(path: string, name: string): Promise<Uint8Array> {
  const bytes = await readFile(path).catch(({ code }: NodeJS.ErrnoException) => {
    if (code === "ENOENT") throw new UserError(`${name} does not exist. Check the path.`);
    if (code === "EISDIR") throw new UserError(`${name} is a folder. Name a PDF file.`);
    throw new UserError(`${name} cannot be read (${code}). Check its permissions.`);
  });
  if (bytes.length === 0) throw new UserError(`${name} is empty. Copy or download it again.`);
  if (!bytes.subarray(0, HEADER_BYTES).includes("%PDF-")) {
    throw new UserError(`${name} is not a PDF. Convert it to PDF, or download it again.`);
  }
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

function explain(error: unknown, name: string, password: string | undefined): UserError {
  if (error instanceof Error && error.name === "PasswordException") {
    return new UserError(
      password
        ? `The password for ${name} is wrong. Check it and give it again with --password.`
        : `${name} is password-protected. Give its password with --password.`,
    );
  }
  return new UserError(
    `${name} is damaged or cut short (${messageOf(error).replace(/\.$/, "")}). Copy or download it again.`,
  );
}
