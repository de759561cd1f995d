import { renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, it, onTestFinished } from "vitest";
import { until } from "../support/processes.js";
import { serve } from "../support/product.js";
import { brokenPage, writeSmallManual } from "../support/small-manual.js";
import { indexingFixture } from "./fixture.js";

async function start(args, env) {
  const server = await serve(args, env);
  onTestFinished(() => server.close());
  const states = async () =>
    (await server.json("list_manuals")).manuals.map(({ id, indexing }) => `${id} ${indexing.state}`).join(", ");
  return { ...server, reaches: (wanted) => until(async () => (await states()) === wanted, 200) };
}

it("follows a folder through new, changed, renamed, unreadable and removed files", async () => {
  const { write, path, folder, library, libraryDir } = await indexingFixture();
  await write("pump.pdf", ["The sump holds 12 litres.", brokenPage, "The end."]);
  await write("winch.pdf", ["The winch pulls 3 tonnes."]);
  writeFileSync(path("junk.pdf"), "Not a PDF.");
  for (const name of ["parts.xlsx", "notes.docx"]) writeFileSync(path(name), "");
  const { text, json, reaches } = await start([folder, "--library", libraryDir]);
  await reaches("junk failed, pump ready, winch ready");
  expect((await json("list_manuals")).left_out).toEqual([{ reason: "other_format", count: 2 }]);
  const listed = await text("list_manuals");
  expect(listed).toMatch(/junk · failed: .*not a PDF/);
  expect(listed).toMatch(/Could not read page 2: /);
  expect(listed).toMatch(/\n\nLeft out 2 files: only PDF is read/);
  expect(listed + (await text("list_manuals", { format: "json" }))).not.toContain(folder);

  await write("pump.pdf", ["The sump holds 14 litres."]);
  renameSync(path("winch.pdf"), path("hoist.pdf"));
  rmSync(path("junk.pdf"));
  await reaches("hoist ready, pump ready");
  const kept = (await library.keptCaches()).map(({ origin }) => origin.path);
  expect(kept.sort()).toEqual([path("junk.pdf"), path("winch.pdf")]);
  await until(async () => (await text("get_page", { manual: "pump", page: 1 })).includes("14 litres"), 200);
});

it("finishes an interrupted run without being given a folder, but adds no vectors that were declined", async () => {
  const { write, ingest, library, manual, libraryDir } = await indexingFixture();
  await write("declined.pdf", ["No vectors, please."]);
  await ingest(["."]);
  await write("pump.pdf", ["The sump holds 12 litres."]);
  const saveVectors = () => Promise.reject(new Error("The disk is full."));
  await expect(ingest(["pump.pdf"], { vectors: true, overrides: { saveVectors } })).rejects.toThrow(/full/);

  const { reaches, text } = await start(["--library", libraryDir]);
  await reaches("declined keyword_only, pump ready");
  expect(await library.unembedded(await manual("pump"))).toEqual([]);
  expect(await text("add_manual", { path: "pump.pdf" })).toMatch(/was given no folder/);
});

it("gives up on a manual that crashes the indexer twice, and indexes the others", async () => {
  const { write, path, folder, libraryDir } = await indexingFixture();
  await write("a-poison.pdf", ["Poison."]);
  await write("pump.pdf", ["The sump holds 12 litres."]);
  const trap = `const send = process.send?.bind(process);
    if (send) process.send = (message, sent) =>
      send(message, message.id === "a-poison" ? () => process.kill(process.pid, "SIGKILL") : sent);`;
  writeFileSync(path("trap.cjs"), trap);
  const { reaches } = await start([folder, "--library", libraryDir], {
    NODE_OPTIONS: `-r ${JSON.stringify(path("trap.cjs"))}`,
  });
  await reaches("a-poison failed, pump ready");
});

it("adds a file under the served folder by add_manual, and none from elsewhere", async () => {
  const { write, path, libraryDir, folder } = await indexingFixture();
  const secret = await writeSmallManual(path("manuals-private/diary.pdf"), ["Dear diary."]);
  // Following passes over hidden folders, so only add_manual can bring this in.
  await write("manuals/.drafts/pump.pdf", ["The sump holds 12 litres."]);
  writeFileSync(path("manuals/notes.txt"), "Notes.");
  symlinkSync(path("manuals-private"), path("manuals/link"), "junction");
  const { text, json, reaches } = await start([path("manuals"), "--library", libraryDir]);

  for (const outside of [secret, "../manuals-private/diary.pdf", "link/diary.pdf", "absent.pdf", "a\0.pdf"]) {
    const reply = await text("add_manual", { path: outside });
    expect(reply).toMatch(/no such file under the served folders/);
    expect(reply).not.toContain(folder);
  }
  expect(await text("add_manual", { path: "notes.txt" })).toMatch(/not a PDF/);
  expect(await json("add_manual", { path: ".drafts/pump.pdf" })).toMatchObject({ manual: "pump" });
  await reaches("pump ready");
});
