// Real processes, killed and run side by side.
import { readFileSync, watch, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, it } from "vitest";
import { startCli, until } from "../support/processes.js";
import { endlessPage, manyPages } from "../support/small-manual.js";
import { indexingFixture } from "./fixture.js";

/** Kills the command at its nth write to the library's folder, so that the moment does not depend on the machine's speed. */
async function killAtWrite(args, libraryDir, nth) {
  const { child, ended } = startCli([...args, "--library", libraryDir]);
  let writes = 0;
  const watcher = watch(libraryDir, () => ++writes === nth && child.kill("SIGKILL"));
  await ended;
  watcher.close();
}

/** A manual that is listed with pages has all of them, of one revision, and its PDF; one that is ready has its vectors. */
async function expectWhole({ library }) {
  for (const manual of await library.manuals()) {
    if (manual.build === null) {
      expect(["queued", "reading"]).toContain(manual.indexing.state);
      continue;
    }
    const numbers = Array.from({ length: manual.page_count }, (_, index) => index + 1);
    const subjects = (await library.pages(manual, numbers)).map((page) => /Check (\w+)/.exec(JSON.stringify(page))[1]);
    expect(subjects).toEqual(numbers.map(() => subjects[0]));
    expect(await library.pdfPath(manual)).toBeDefined();
    if (manual.indexing.state === "ready") expect(await library.unembedded(manual)).toEqual([]);
  }
}

it("leaves the library whole when ingest, replace and remove are killed at random moments", async () => {
  const fixture = await indexingFixture();
  const { write, ingest, libraryDir, path, ids, text } = fixture;
  await write("earlier.pdf", manyPages(2, "winch"));
  await ingest(["."]);
  const moments = fc.sample(
    fc.tuple(fc.integer({ min: 2, max: 25 }), fc.integer({ min: 2, max: 25 }), fc.integer({ min: 1, max: 8 })),
    {
      numRuns: 2,
      unbiased: true,
    },
  );
  for (const [adding, replacing, removing] of moments) {
    for (const [subject, nth] of [
      ["pump", adding],
      ["valve", replacing],
    ]) {
      await write("target.pdf", manyPages(12, subject));
      await killAtWrite(["ingest", path("target.pdf"), "--no-vectors"], libraryDir, nth);
      await expectWhole(fixture);
      expect((await ingest(["."])).failed).toEqual([]);
      expect(await text("target", 12)).toContain(subject);
    }
    await killAtWrite(["remove", "target"], libraryDir, removing);
    await expectWhole(fixture);
    await fixture.library.remove("target");
    expect(await ids()).toEqual(["earlier"]);
  }
});

it("resumes a killed embedding where it stopped", async () => {
  const fixture = await indexingFixture();
  const { write, ingest, libraryDir, folder, library, manual } = fixture;
  await write("pump.pdf", manyPages(40, "pump"));
  await ingest(["."]);
  const left = async () => (await library.unembedded(await manual("pump"))).length;
  const all = await left();

  const { child, ended } = startCli(["ingest", folder, "--library", libraryDir]);
  await until(async () => (await left()) < all, 5);
  child.kill("SIGKILL");
  await ended;
  await expectWhole(fixture);

  const before = await left();
  let embedded = 0;
  const saveVectors = (build, vectors) => {
    embedded += vectors.length;
    return library.saveVectors(build, vectors);
  };
  const { steps } = await ingest(["."], { vectors: true, overrides: { saveVectors } });
  expect(steps).not.toContain("reading pump");
  expect(embedded).toBe(before);
  expect((await manual("pump")).indexing.state).toBe("ready");
});

it("lets two servers and an ingest share a library, with each manual indexed once", async () => {
  const { write, libraryDir, folder, path, ids, manual } = await indexingFixture();
  const names = ["hoist", "pump", "valve"];
  for (const name of names) await write(`${name}.pdf`, manyPages(1, name));
  // Every child process notes each page and each batch of vectors that it hands in. A manual here has one of each.
  const spy = `const send = process.send?.bind(process);
    if (send) process.send = (reply, ...rest) => {
      const work = reply.embeddings ? "embedded" : reply.output?.packed && "read";
      if (work) require("node:fs").appendFileSync(__dirname + "/work.log", work + "\\n");
      return send(reply, ...rest);
    };`;
  writeFileSync(path("spy.cjs"), spy);
  const env = { NODE_OPTIONS: `-r ${JSON.stringify(path("spy.cjs"))}` };
  const servers = [1, 2].map(() => startCli(["serve", folder, "--library", libraryDir], env));
  await until(async () => (await ids()).length);
  const { code, stdout, stderr } = await startCli(["ingest", folder, "--library", libraryDir], env).ended;
  for (const { child } of servers) child.stdin.end();
  const logs = [stdout, stderr, ...(await Promise.all(servers.map(async ({ ended }) => (await ended).stderr)))].join(
    "",
  );

  expect(code).toBe(0);
  expect(logs).not.toMatch(/error|locked/);
  expect(await ids()).toEqual(names);
  for (const name of names) expect((await manual(name)).indexing.state).toBe("ready");
  const work = readFileSync(path("work.log"), "utf8").trim().split("\n").sort();
  expect(work).toEqual(["embedded", "embedded", "embedded", "read", "read", "read"]);
});

it.each([
  ["the client closes stdin", (child) => child.stdin.end()],
  ["the server is killed", (child) => child.kill("SIGKILL")],
])("leaves no process behind when %s while a page hangs", async (_, end) => {
  const { write, libraryDir, folder, manual } = await indexingFixture();
  await write("pump.pdf", [endlessPage]);
  // The page's deadline is beyond the test's, so only the hang-up can end the reader.
  const { child, ended } = startCli(["serve", folder, "--library", libraryDir], { MANUAL_MCP_PAGE_SECONDS: "1000" });
  await until(async () => (await manual("pump"))?.indexing.state === "reading");
  await sleep(100);
  end(child);
  await ended;
  expect(await manual("pump")).toMatchObject({ build: null, indexing: { state: "reading" } });
});
