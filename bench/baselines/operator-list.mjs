// One pass of unmodified pdf.js, in one process: every page's operator list, and nothing done with it.
import { openDocument } from "./pdfjs.mjs";

let pages = 0;
for (const file of process.argv.slice(2)) {
  const pdf = await openDocument(file);
  for (let number = 1; number <= pdf.numPages; number++, pages++) {
    const page = await pdf.getPage(number);
    await page.getOperatorList();
    page.cleanup();
  }
  await pdf.destroy();
}
console.log(pages);
