import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { MAX_FILE_BYTES } from "../../src/ingest/limits.js";
import { manyPages } from "../support/small-manual.js";
import { writeTinyModel } from "../support/tiny-model.js";
import { indexingFixture } from "./fixture.js";

const OLD = ["The sump holds 12 litres."];
const NEW = ["The sump holds 14 litres."];

describe("ids", () => {
  it("come from the file name, whatever its letters, and are made unique", async () => {
    const { write, ingest, ids, text } = await indexingFixture();
    await write("Mode d'emploi e\u0301te\u0301.PDF", ["Summer."]);
    await write("维修手册.pdf", ["Repair."]);
    await write("a/pump.pdf", OLD);
    await write("b/pump.pdf", NEW);
    await write(".Trash/pump.pdf", ["Thrown away."]);
    await ingest(["."]);
    expect(await ids()).toEqual(["Mode d'emploi été", "pump", "pump-2", "维修手册"]);
    expect(await text("pump-2")).toContain("14 litres");
    expect((await ingest(["b", "a"])).unchanged).toEqual(["pump-2", "pump"]);
  });

  it("are shared by two copies of a file, until one of them changes", async () => {
    const { write, ingest, ids, text } = await indexingFixture();
    await write("b/pump.pdf", OLD);
    await ingest(["b"]);
    await write("a/pump.pdf", OLD);
    expect((await ingest([".", "b/pump.pdf"])).unchanged).toEqual(["pump"]);
    await write("b/pump.pdf", NEW);
    await ingest(["."]);
    expect(await ids()).toEqual(["pump", "pump-2"]);
    expect(await text("pump")).toContain("14 litres");
    expect(await text("pump-2")).toContain("12 litres");
  });

  it("stay with a file that moves to another folder", async () => {
    const { write, ingest, path, manual } = await indexingFixture();
    await write("a/pump.pdf", OLD);
    await ingest(["a"]);
    renameSync(path("a"), path("b"));
    expect((await ingest(["b"])).unchanged).toEqual(["pump"]);
    expect((await manual("pump")).origin.path).toBe(path("b/pump.pdf"));
  });

  it("stay with a file whose name only changes case", async () => {
    const { write, ingest, path, ids } = await indexingFixture();
    await write("pump.pdf", OLD);
    await ingest(["."]);
    renameSync(path("pump.pdf"), path("Pump.PDF"));
    expect((await ingest(["."])).unchanged).toEqual(["pump"]);
    expect(await ids()).toEqual(["pump"]);
  });

  it("follow a renamed file, which keeps its choices and its vectors", async () => {
    const { write, ingest, path, ids, manual } = await indexingFixture();
    await write("pump.pdf", OLD, { info: { Title: "Bilge Pump Handbook" } });
    await ingest(["."], { vectors: true, choices: { models: ["P7"] } });
    renameSync(path("pump.pdf"), path("bilge.pdf"));
    const { steps } = await ingest(["."], { vectors: true });
    expect(await ids()).toEqual(["bilge"]);
    expect(await manual("bilge")).toMatchObject({ models: ["P7"], indexing: { state: "ready" } });
    expect(steps).toEqual(["reading bilge"]);
  });
});

describe("a run", () => {
  it("makes every file searchable before it embeds any, and embeds later what --no-vectors left", async () => {
    const { write, ingest, manual, library } = await indexingFixture();
    await write("a.pdf", OLD);
    await ingest(["."]);
    expect((await manual("a")).indexing.state).toBe("keyword_only");
    await write("b.pdf", NEW);
    const { steps } = await ingest(["."], { vectors: true });
    expect(steps).toEqual(["reading b", "embedding a", "embedding b"]);
    expect(await library.unembedded(await manual("a"))).toEqual([]);
    expect((await ingest(["."])).unchanged).toEqual(["a", "b"]);
    expect((await manual("a")).indexing.state).toBe("ready");
  });

  it("serves the old revision until the new one has its vectors", async () => {
    const { write, ingest, library, manual, text } = await indexingFixture();
    await write("pump.pdf", OLD);
    await ingest(["."], { vectors: true });
    await write("pump.pdf", NEW);
    const seen = [];
    const saveVectors = async (...args) => {
      await library.saveVectors(...args);
      seen.push([await text("pump"), (await manual("pump")).indexing]);
    };
    await ingest(["."], { vectors: true, overrides: { saveVectors } });
    expect(seen.at(-1)).toMatchObject([/12 litres/, { state: "ready", update: { state: "embedding" } }]);
    expect(await text("pump")).toContain("14 litres");
    expect((await manual("pump")).indexing).toEqual({ state: "ready", done: 1, total: 1, failed_pages: [] });
  });

  it("shows nothing of a new manual early in a library that publishes only whole ones", async () => {
    const { write, ingest, library, manual } = await indexingFixture();
    await write("pump.pdf", OLD);
    const published = [];
    const publish = (build) => {
      published.push(build.indexing.state);
      return library.publish(build);
    };
    await ingest(["."], { vectors: true, overrides: { publishesEarly: false, publish } });
    expect(published).toEqual(["ready"]);
    expect(await library.unembedded(await manual("pump"))).toEqual([]);
  });

  it("keeps a manual's choices until others are given", async () => {
    const { write, ingest, manual } = await indexingFixture();
    await write("pump.pdf", OLD);
    await ingest(["."], { choices: { models: ["P7"] } });
    expect((await ingest(["."])).unchanged).toEqual(["pump"]);
    expect((await ingest(["."], { choices: { window: 3 } })).unchanged).toEqual(["pump"]);
    expect((await ingest(["."], { choices: { window: 5 } })).worked).toEqual(["pump"]);
    expect((await manual("pump")).models).toEqual(["P7"]);
  });

  it("reads again what an older extractor read, if need be from the library's copy", async () => {
    const { write, ingest, manual, library, path, text } = await indexingFixture();
    const age = async () => {
      const stored = await manual("pump");
      await library.saveManual({ ...stored, origin: { ...stored.origin, extractorVersion: 0 } });
    };
    await write("pump.pdf", OLD);
    await ingest(["."]);
    await age();
    expect((await ingest(["."])).steps).toEqual(["reading pump"]);
    await age();
    rmSync(path("pump.pdf"));
    expect((await ingest("library", { reread: true })).steps).toEqual(["reading pump"]);
    expect((await manual("pump")).origin.extractorVersion).toBeGreaterThan(0);
    expect(await text("pump")).toContain("12 litres");
  });

  it("embeds every manual again when the embedding model changes, without reading any", async () => {
    const { write, ingest, library, manual } = await indexingFixture();
    await write("a.pdf", OLD);
    await write("b.pdf", NEW);
    onTestFinished(() => vi.unstubAllEnvs());
    const embedWith = (dimensions, names) => {
      vi.stubEnv("MANUAL_MCP_DENSE_MODEL", writeTinyModel([["sump"]], { dimensions, markers: false }));
      return ingest(names, { vectors: true });
    };
    await embedWith(32, ["."]);
    expect((await embedWith(64, ["a.pdf"])).steps).toEqual(["embedding a", "embedding b"]);
    expect((await library.embeddingModels()).dense.dimensions).toBe(64);
    expect(await library.unembedded(await manual("b"))).toEqual([]);
  });

  it("waits for a manual that another process holds, and does the others meanwhile", async () => {
    const { write, ingest, library, manual } = await indexingFixture();
    await write("a.pdf", OLD);
    await ingest(["."]);
    await write("a.pdf", NEW);
    await write("b.pdf", ["Another pump."]);
    let refusals = 0;
    const lock = async (id) => (id === "a" && ++refusals < 4 ? undefined : library.lock(id));
    const { worked, notes } = await ingest(["."], { overrides: { lock } });
    expect(worked).toEqual(["b", "a"]);
    expect(notes).toEqual(["waiting a"]);
    expect((await manual("a")).indexing.state).toBe("keyword_only");
  });

  it("leaves out the library's own copies when the library lies in the folder", async () => {
    const { write, ingest, ids, libraryDir, path } = await indexingFixture();
    await write("pump.pdf", OLD);
    await ingest(["."]);
    copyFileSync(path("pump.pdf"), join(libraryDir, "valve.pdf"));
    await ingest([join("..", libraryDir.split(/[\\/]/).at(-1))]);
    expect(await ids()).toEqual(["pump", "valve"]);
  });
});

describe("bad input", () => {
  it("gets a cause for each file, leaves nothing listed, and spares the other files", async () => {
    const { write, ingest, ids, path } = await indexingFixture();
    writeFileSync(path("empty.pdf"), "");
    writeFileSync(path("notes.pdf"), "Not a PDF at all.");
    writeFileSync(path("vast.pdf"), "%PDF-1.7");
    truncateSync(path("vast.pdf"), MAX_FILE_BYTES + 1);
    truncateSync(await write("cut.pdf", OLD), 400);
    mkdirSync(path("bare"));
    await write("pump.pdf", OLD);
    const { failed } = await ingest(["bare", "missing.pdf", "."]);
    const causes = [/has no PDF/, /no such file/, /empty/, /limit of 2 GB/, /damaged or cut short/, /not a PDF/];
    expect(failed).toEqual(causes.map((cause) => expect.stringMatching(cause)));
    expect(await ids()).toEqual(["pump"]);
  });

  it("tells a missing password from a wrong one, and stores none", async () => {
    const { write, ingest, text, libraryDir } = await indexingFixture();
    await write("pump.pdf", OLD, { userPassword: "open-sesame" });
    expect((await ingest(["."])).failed).toEqual([expect.stringMatching(/password-protected/)]);
    expect((await ingest(["."], { password: "guess" })).failed).toEqual([expect.stringMatching(/wrong/)]);
    await ingest(["."], { password: "open-sesame" });
    expect(await text("pump")).toContain("12 litres");
    for (const name of readdirSync(libraryDir).filter((file) => /\.db(-wal)?$/.test(file))) {
      expect(readFileSync(join(libraryDir, name)).includes("open-sesame")).toBe(false);
    }
  });

  it("keeps the old revision when the new one is unreadable, and forgets that once the file is back", async () => {
    const { write, ingest, manual, text } = await indexingFixture();
    await write("pump.pdf", OLD);
    await ingest(["."]);
    truncateSync(await write("pump.pdf", NEW), 400);
    expect((await ingest(["."])).failed).toHaveLength(1);
    expect(await text("pump")).toContain("12 litres");
    expect((await manual("pump")).indexing).toMatchObject({ state: "keyword_only", update: { state: "failed" } });
    await write("pump.pdf", OLD);
    await ingest(["."]);
    expect((await manual("pump")).indexing.update).toBeUndefined();
  });

  it("refuses a file that changes while it is read", async () => {
    const { write, ingest, ids, path } = await indexingFixture();
    await write("pump.pdf", manyPages(2, "pump"));
    const onProgress = ({ done }) => done === 2 && writeFileSync(path("pump.pdf"), "%%EOF\n", { flag: "a" });
    expect((await ingest(["."], { onProgress })).failed).toEqual([expect.stringMatching(/changed or moved/)]);
    expect(await ids()).toEqual([]);
  });

  it("stops at a library error, keeps what is searchable, and goes on next time", async () => {
    const { write, ingest, ids, library } = await indexingFixture();
    for (const name of ["a", "b", "c"]) await write(`${name}.pdf`, [`Pump ${name}.`]);
    const stage = (content) => (content.manual.id === "a" ? library.stage(content) : Promise.reject(new Error("full")));
    await expect(ingest(["."], { overrides: { stage } })).rejects.toThrow("full");
    expect(await ids()).toEqual(["a"]);
    expect((await ingest(["."])).steps).toEqual(["reading b", "reading c"]);
  });
});
