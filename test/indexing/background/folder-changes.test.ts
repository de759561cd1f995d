import { appendFileSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, it } from "vitest";
import { FolderChanges } from "../../../src/indexing/background/folder-changes.js";
import { indexingFixture } from "../fixture.js";

/** A served folder "manuals" with the files indexed, and `after(seconds)`, which scans now and that much later. */
async function served(...names) {
  const fixture = await indexingFixture();
  mkdirSync(fixture.path("manuals"));
  for (const name of names) await fixture.write(`manuals/${name}`, [`About ${name}.`]);
  if (names.length) await fixture.ingest(["manuals"]);
  const changes = new FolderChanges([fixture.path("manuals")], fixture.libraryDir);
  let now = 0;
  const after = async (seconds) => {
    const scans = [await changes.scan(await fixture.library.manuals(), now)];
    now += seconds * 1000;
    scans.push(await changes.scan(await fixture.library.manuals(), now));
    const files = scans.flatMap((scan) => scan.files.map((path) => basename(path)));
    return { files, deleted: scans.flatMap((scan) => scan.deleted.map(({ id }) => id)) };
  };
  return { ...fixture, after };
}

const NOTHING = { files: [], deleted: [] };

it("reports a file once, when it has stopped changing, and again when it changes", async () => {
  const { write, after } = await served();
  await write("manuals/deep/pump.pdf", ["One."]);
  expect(await after(0.1)).toEqual(NOTHING);
  expect((await after(2)).files).toEqual(["pump.pdf"]);
  expect(await after(60)).toEqual(NOTHING);
  await write("manuals/deep/pump.pdf", ["One.", "Two."]);
  expect((await after(2)).files).toEqual(["pump.pdf"]);
});

it("waits out a copy that stalls, and in the end passes on one that stays cut short", async () => {
  const { write, path, after } = await served();
  const bytes = readFileSync(await write("source.pdf", ["One."]));
  for (const name of ["slow", "cut"]) writeFileSync(path(`manuals/${name}.pdf`), bytes.subarray(0, 600));
  expect(await after(10)).toEqual(NOTHING);
  appendFileSync(path("manuals/slow.pdf"), bytes.subarray(600));
  expect((await after(2)).files).toEqual(["slow.pdf"]);
  expect((await after(60)).files).toEqual(["cut.pdf"]);
});

it("reports a deletion only after a grace period, also of the last file", async () => {
  const { path, after } = await served("pump.pdf");
  rmSync(path("manuals/pump.pdf"));
  expect(await after(1)).toEqual(NOTHING);
  expect((await after(10)).deleted).toEqual(["pump"]);
});

it("deletes nothing while the folder is missing, or is an empty mount point", async () => {
  const { path, after } = await served("pump.pdf", "deep/valve.pdf");
  renameSync(path("manuals"), path("away"));
  expect(await after(600)).toEqual(NOTHING);
  mkdirSync(path("manuals"));
  expect(await after(600)).toEqual(NOTHING);
});

it("takes a file that iCloud has evicted for neither gone nor left out", async () => {
  const { path, after, library, libraryDir } = await served("pump.pdf");
  rmSync(path("manuals/pump.pdf"));
  for (const name of ["pump", "valve"]) writeFileSync(path(`manuals/.${name}.pdf.icloud`), "A stub.");
  expect(await after(600)).toEqual(NOTHING);
  const { leftOut } = await new FolderChanges([path("manuals")], libraryDir).scan(await library.manuals());
  expect(leftOut).toEqual([{ path: path("manuals/valve.pdf"), reason: "not_downloaded" }]);
  rmSync(path("manuals/.pump.pdf.icloud"));
  expect((await after(10)).deleted).toEqual(["pump"]);
});

it("leaves alone the manuals from elsewhere, and links that lead elsewhere", async () => {
  const { write, ingest, path, after } = await served();
  await write("private/diary.pdf", ["Dear diary."]);
  await write("private/gone.pdf", ["Gone."]);
  await ingest(["private/gone.pdf"]);
  rmSync(path("private/gone.pdf"));
  symlinkSync(path("private"), path("manuals/linked"), "junction");
  expect(await after(600)).toEqual(NOTHING);
});

it("offers the second copy of a file when the first is deleted", async () => {
  const { write, path, after } = await served("pump.pdf");
  await write("manuals/spare/pump.pdf", ["About pump.pdf."]);
  await after(2);
  rmSync(path("manuals/pump.pdf"));
  expect(await after(10)).toEqual({ files: ["pump.pdf"], deleted: ["pump"] });
});
