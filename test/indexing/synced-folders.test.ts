// What OneDrive, iCloud and Windows do to a folder, simulated by changing what Node's file functions report.
import * as fs from "node:fs";
import * as fsPromises from "node:fs/promises";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { FolderChanges } from "../../src/indexing/background/folder-changes.js";
import { watchFolders } from "../../src/indexing/background/watch-folders.js";
import { findPdfs } from "../../src/indexing/find-pdfs.js";
import { log } from "../../src/log.js";
import { indexingFixture } from "./fixture.js";

const spyOn = vi.hoisted(() => (names) => async (original) => {
  const module = await original();
  return { ...module, ...Object.fromEntries(names.map((name) => [name, vi.fn(module[name])])) };
});
vi.mock("node:fs", spyOn(["createReadStream", "statSync", "watch"]));
vi.mock("node:fs/promises", spyOn(["open", "readdir", "stat"]));
vi.mock("../../src/log.js");
afterEach(() => vi.resetAllMocks());

const real = { ...(await vi.importActual("node:fs")), ...(await vi.importActual("node:fs/promises")) };

it("finds the files and folders that readdir calls links, as it does all of OneDrive's on Windows", async () => {
  const { write, path, libraryDir } = await indexingFixture();
  await write("manuals/deep/pump.pdf", ["One."]);
  await write("private/diary.pdf", ["Dear diary."]);
  fs.symlinkSync(path("private"), path("manuals/linked"), "junction");
  const asLink = ({ name }) => ({ name, isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false });
  fsPromises.readdir.mockImplementation(async (...args) => (await real.readdir(...args)).map(asLink));
  expect(await findPdfs(path("manuals"), { followLinks: false, library: libraryDir })).toMatchObject({
    files: [path("manuals/deep/pump.pdf")],
    leftOut: [{ path: path("manuals/linked"), reason: "link" }],
  });
});

it("has ingest count what it leaves out, but not hidden files or the library's own", async () => {
  const { write, path, ingest, libraryDir } = await indexingFixture();
  await write("pump.pdf", ["One."]);
  for (const name of ["a.docx", "b.xlsx", "c.txt", "d", ".DS_Store", "Thumbs.db", ".valve.pdf.icloud"]) {
    fs.writeFileSync(path(name), "");
  }
  fs.symlinkSync(path("nowhere"), path("old.pdf"), "junction");
  fs.symlinkSync(libraryDir, path("library"), "junction");
  const { notes, worked, failed } = await ingest(["."]);
  expect([worked, failed]).toEqual([["pump"], []]);
  expect(notes).toEqual([
    expect.stringMatching(/^Left out 1 PDF: iCloud .*valve\.pdf\)$/),
    expect.stringMatching(/^Left out 4 files: only PDF is read.*a\.docx, .*b\.xlsx, .*c\.txt and 1 more\)$/),
    expect.stringMatching(/^Left out 1 link: the target is missing.*old\.pdf\)$/),
  ]);
});

/** A folder with one manual, which was indexed long after its file was written. */
async function indexedAtRest() {
  const fixture = await indexingFixture();
  const file = await fixture.write("pump.pdf", ["The sump holds 12 litres."]);
  fs.utimesSync(file, 1000, 1000);
  const later = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
  await fixture.ingest(["."]).finally(() => later.mockRestore());
  const opensAtStart = async () => {
    vi.clearAllMocks();
    const changes = new FolderChanges([fixture.folder], fixture.libraryDir);
    for (const now of [0, 5000]) await changes.scan(await fixture.library.manuals(), now);
    await fixture.ingest(["."]);
    return [...fsPromises.open.mock.calls, ...fs.createReadStream.mock.calls].some(([path]) => path === file);
  };
  /** Whoever reads the file from now on gets zeros, and fails. */
  const evict = (modified = 1000) => {
    fs.writeFileSync(file, Buffer.alloc(real.statSync(file).size));
    fs.utimesSync(file, modified, modified);
    const withoutBlocks = (path, stats) => (path === file ? Object.assign(stats, { blocks: 0 }) : stats);
    fs.statSync.mockImplementation((path, options) => withoutBlocks(path, real.statSync(path, options)));
    fsPromises.stat.mockImplementation(async (path) => withoutBlocks(path, await real.stat(path)));
  };
  return { ...fixture, opensAtStart, evict };
}

it("opens no indexed file at the start, on the disk or evicted, until it changes", async () => {
  const { opensAtStart, evict } = await indexedAtRest();
  expect(await opensAtStart()).toBe(false);
  evict();
  expect(await opensAtStart()).toBe(false);
  expect(await opensAtStart()).toBe(false);
  evict(2000);
  expect(await opensAtStart()).toBe(true);
});

it("reads an evicted file again from the library's copy", async () => {
  const { evict, ingest, text } = await indexedAtRest();
  evict();
  expect(await ingest(["."], { reread: true })).toMatchObject({ worked: ["pump"], failed: [] });
  expect(await text("pump")).toContain("12 litres");
});

it.each([
  ["win32", [["", true]]],
  ["darwin", [["", true]]],
  ["linux", ["", "a", "a/b"].map((name) => [name, false])],
])("on %s, watches %j, and logs what it leaves out", async (platform, watched) => {
  const { path, folder, library, libraryDir } = await indexingFixture();
  fs.mkdirSync(path("a/b"), { recursive: true });
  fs.writeFileSync(path("a/notes.txt"), "");
  fs.watch.mockReturnValue({ on() {}, close() {} });
  const system = vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  onTestFinished(() => system.mockRestore());
  await new Promise((scanned) => {
    onTestFinished(watchFolders(library, { folders: [folder], libraryFolder: libraryDir }, scanned));
  });
  expect(fs.watch.mock.calls.map(([name, { recursive }]) => [name, recursive])).toEqual(
    watched.map(([name, recursive]) => [path(name), recursive]),
  );
  expect(log.mock.calls).toEqual([[expect.stringMatching(/^Left out 1 file: .*notes\.txt\)$/)]]);
});
