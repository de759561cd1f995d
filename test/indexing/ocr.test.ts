import { renameSync } from "node:fs";
import { expect, it } from "vitest";
import { UserError } from "../../src/errors.js";
import { renderPage } from "../../src/ingest/reader/read-pdf.js";
import { indexingFixture } from "./fixture.js";

const SIZE = [300, 300];

/** A manual of one text page and two scanned ones. */
async function mixedManual({ write }) {
  const typeset = (text) => (doc) => doc.fontSize(14).text(text, 30, 120, { width: 240 });
  const originals = ["Drain the sump before work.", "Refill with clean oil."].map(typeset);
  const path = await write("originals/original.pdf", originals, { size: SIZE, margin: 10 });
  const scans = [];
  for (const page of [1, 2]) {
    const { data } = await renderPage({ path }, { page, maxPixels: 900 });
    scans.push((doc) => doc.image(Buffer.from(data), 0, 0, { width: SIZE[0] }));
  }
  await write("pump.pdf", [typeset("The sump holds 12 litres."), ...scans], { size: SIZE, margin: 10 });
}

it("serves the text layer first, then the scanned pages, and reads no page twice after a stop or an absence", async () => {
  const fixture = await indexingFixture();
  const { ingest, library, manual, text } = fixture;
  await mixedManual(fixture);
  let kept = 0;
  const stopAfterOne = (...args) => (kept++ ? Promise.reject(new UserError("Stopped.")) : library.writeCache(...args));
  expect((await ingest(["pump.pdf"], { overrides: { writeCache: stopAfterOne } })).failed).toEqual(["Stopped."]);
  expect(await text("pump", 1)).toContain("12 litres");
  expect(await text("pump", 3)).toContain('"kind":"unread"');

  const recognised = [];
  const writeCache = (...args) => {
    recognised.push(args[1]);
    return library.writeCache(...args);
  };
  await ingest(["pump.pdf"], { overrides: { writeCache } });
  expect(recognised).toHaveLength(1);
  expect(await text("pump", 2)).toContain("Drain the sump");
  expect(await text("pump", 3)).toContain("clean oil");
  expect((await manual("pump")).indexing).toMatchObject({ state: "keyword_only", failed_pages: [] });

  // The file goes, and comes back under another name.
  await library.removeKeepingCache(await manual("pump"));
  renameSync(fixture.path("pump.pdf"), fixture.path("returned.pdf"));
  await ingest(["returned.pdf"], { overrides: { writeCache } });
  expect(recognised).toHaveLength(1);
  expect(await text("returned", 3)).toContain("clean oil");
});

it("names the pages that it leaves unread when OCR is off", async () => {
  const fixture = await indexingFixture();
  await mixedManual(fixture);
  await fixture.ingest(["pump.pdf"], { choices: { ocr: "never" } });
  const reason = "has no text layer, and OCR is off";
  expect((await fixture.manual("pump")).indexing.failed_pages).toEqual([2, 3].map((page) => ({ page, reason })));
});
