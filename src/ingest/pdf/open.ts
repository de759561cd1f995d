import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { messageOf, UserError } from "../../errors.js";
import type { PdfDocument } from "./document.js";
import { closeBytes, openBytes } from "./file.js";
import { readMetadata } from "./metadata.js";
import { loadDocument } from "./pdfjs/load.js";
import { readPage } from "./read-page.js";
import { renderGrey, renderLineArt, renderPicture } from "./render.js";

/** pdf.js keeps every font and every string that it has parsed until `cleanup` is called. */
const PAGES_BETWEEN_CLEANUPS = 250;

/** Opens a PDF in this process. A missing, empty, damaged or locked file is a UserError. */
export async function openPdf(path: string, password?: string): Promise<PdfDocument> {
  const bytes = await openBytes(path);
  const pdf = await loadDocument(bytes, password, "geometry").catch(async (error) => {
    await closeBytes(bytes);
    throw toUserError(error, password);
  });
  const layers = await pdf.getOptionalContentConfig();
  let forRendering: Promise<PDFDocumentProxy> | undefined;
  let pagesRead = 0;
  const checkPageNumber = (page: number): number => {
    if (Number.isInteger(page) && page >= 1 && page <= pdf.numPages) return page;
    throw new UserError(`The file has no page ${page}. Its pages are 1 to ${pdf.numPages}.`);
  };
  const pageToRender = async (page: number): Promise<PDFPageProxy> => {
    forRendering ??= loadDocument(bytes, password, "rendering");
    return (await forRendering).getPage(checkPageNumber(page));
  };
  return {
    pageCount: pdf.numPages,
    metadata: () => readMetadata(pdf),
    async geometry(page) {
      // pdf.js refuses to clean up while another page is being read. The next cleanup then does the work.
      if (++pagesRead % PAGES_BETWEEN_CLEANUPS === 0) await pdf.cleanup().catch(() => {});
      return readPage(pdf, checkPageNumber(page), (layer) => layers.isVisible(layer));
    },
    render: async (request) => renderPicture(await pageToRender(request.page), request),
    renderGrey: async (page, box, scale) => renderGrey(await pageToRender(page), box, scale),
    renderLineArt: async (page, scale) => renderLineArt(await pageToRender(page), scale),
    async close() {
      await pdf.destroy();
      await (await forRendering)?.destroy();
      await closeBytes(bytes);
    },
  };
}

function toUserError(error: unknown, password: string | undefined): UserError {
  const howToGiveIt = "with --password or MANUAL_MCP_PDF_PASSWORD";
  if (error instanceof Error && error.name === "PasswordException") {
    return new UserError(
      password
        ? `The password is wrong. Check it, and give it again ${howToGiveIt}.`
        : `The file is password-protected. Give its password ${howToGiveIt}.`,
    );
  }
  const cause = messageOf(error).replace(/\s+/g, " ").replace(/\.$/, "");
  return new UserError(`The file is damaged or cut short (${cause}). Copy or download it again.`);
}
