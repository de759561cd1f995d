import { spawn } from "node:child_process";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterEach, expect, it, vi } from "vitest";
import { readGeometry, readPdf, renderPage } from "../../../src/ingest/reader/read-pdf.js";
import { packagePath } from "../../../src/package.js";
import { tempFolder } from "../../support/files.js";
import { writePdf } from "../../support/pdf.js";
import { brokenPage, endlessPage, hugePage, manyPages, writeSmallManual } from "../../support/small-manual.js";

const OPTIONS = { ocr: "auto", ocrLanguage: "eng" };
const write = async (pages) => ({ path: await writeSmallManual(join(tempFolder(), "pump.pdf"), pages) });
const numbers = (pages) => pages.map(({ page }) => page);

afterEach(() => vi.unstubAllEnvs());

it("reads the pages in order whichever process read them, or only those asked for", async () => {
  const file = await write(manyPages(30, "pump"));
  const progress = [];
  const { drafts } = await readPdf(file, { ...OPTIONS, onProgress: (...report) => progress.push(report) });
  expect(numbers(drafts)).toEqual(Array.from({ length: 30 }, (_, index) => index + 1));
  expect(progress.at(-1)).toEqual(["reading", 30, 30]);
  expect(numbers((await readPdf(file, { ...OPTIONS, pages: [2, 29, 31] })).drafts)).toEqual([2, 29]);
});

it("reopens a file once it has changed", async () => {
  const file = await write(["Before."]);
  expect((await readGeometry(file, 1)).words[0].text).toBe("Before.");
  await writeSmallManual(file.path, ["Afterwards."]);
  expect((await readGeometry(file, 1)).words[0].text).toBe("Afterwards.");
});

it("gives up on a page that hangs, and reads the rest", async () => {
  vi.stubEnv("MANUAL_MCP_PAGE_SECONDS", "1.5");
  const { drafts, failed } = await readPdf(await write(["One.", endlessPage, "Three."]), OPTIONS);
  expect(numbers(drafts)).toEqual([1, 3]);
  expect(failed).toEqual([{ page: 2, reason: expect.stringMatching(/took more than 1.5 s/) }]);
});

it("gives up on a page that exhausts memory, and reads the rest", async () => {
  vi.stubEnv("MANUAL_MCP_PAGE_MEGABYTES", "250");
  const { drafts, failed } = await readPdf(await write(["One.", hugePage, "Three."]), OPTIONS);
  expect(numbers(drafts)).toEqual([1, 3]);
  expect(failed).toEqual([{ page: 2, reason: expect.stringMatching(/more than 250 MB/) }]);
});

it("reports a broken page by its number", async () => {
  const { drafts, failed } = await readPdf(await write(["One.", brokenPage, "Three."]), OPTIONS);
  expect(numbers(drafts)).toEqual([1, 3]);
  expect(numbers(failed)).toEqual([2]);
});

it("stops a hanging page when the call is cancelled, and answers the next call", async () => {
  const file = await write(["One.", endlessPage]);
  await expect(renderPage(file, { page: 2, maxPixels: 100 }, AbortSignal.timeout(300))).rejects.toThrow(/aborted/);
  expect((await renderPage(file, { page: 1, maxPixels: 100 })).data.length).toBeGreaterThan(0);
});

it("leaves no reader behind when its parent is killed while the reader starts", async () => {
  const script = `const reader = require("node:child_process").fork(process.argv[1], [String(process.pid)], { execArgv: [] });
    reader.on("spawn", () => process.kill(process.pid, "SIGKILL"));`;
  const parent = spawn(process.execPath, ["-e", script, packagePath("dist/ingest/reader/child.js")]);
  // The reader shares these pipes, so they close only when it has ended.
  const [complaints] = await Promise.all([text(parent.stderr), text(parent.stdout)]);
  expect(complaints).toBe("");
});

it("refuses a file with too many pages before it reads one", async () => {
  const path = await writePdf((doc) => {
    const tree = doc._root.data.Pages.data;
    const hundred = doc.ref({ Type: "Pages", Count: 100, Kids: Array(100).fill(doc.page.dictionary) });
    hundred.end();
    const more = Array.from({ length: 200 }, () => doc.ref({ Type: "Pages", Count: 100, Kids: hundred.data.Kids }));
    for (const ref of more) ref.end();
    const last = doc.ref({ Type: "Page", Parent: doc._root.data.Pages, MediaBox: [0, 0, 100, 100] });
    last.end();
    Object.assign(tree, { Count: 20_002, Kids: [...tree.Kids, ...more, last] });
  });
  await expect(readPdf({ path }, OPTIONS)).rejects.toThrow(/20002 pages, and the limit is 20000/);
});
