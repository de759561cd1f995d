import { expect, it } from "vitest";
import { indexingFixture } from "../indexing/fixture.js";
import { runCli } from "../support/product.js";
import { brokenPage } from "../support/small-manual.js";

it("ingests, lists and removes from the shell, with one line for each fault", async () => {
  const { write, path, libraryDir, ids } = await indexingFixture();
  const run = (...args) => runCli([...args, "--library", libraryDir]);
  await write("pump.pdf", ["Drain the sump.", brokenPage, "Fill the sump."], { userPassword: "open-sesame" });

  const ingested = await run("ingest", path("absent.pdf"), path("pump.pdf"), "--no-vectors", "--password=open-sesame");
  expect(ingested).toMatchObject({ code: 1, stdout: "pump: 3 pages, indexed without vectors\n" });
  expect(ingested.stderr.replace(/^pump: reading.*\n/gm, "")).toMatch(
    /^error: .*absent.pdf: There is no such file.*\nwarning: pump: Could not read page 2: .*\n$/,
  );
  expect(ingested.stderr).not.toContain("open-sesame");
  expect((await run("list")).stdout).toMatch(/- pump · .*3 pages.*searchable by keyword\n {2}Could not read page 2/);

  expect(await run("remove", "pump", "")).toMatchObject({ code: 1, stderr: expect.stringMatching(/No manual/) });
  expect(await run("remove", "pump.pdf")).toMatchObject({ code: 0, stdout: "Removed pump.\n" });
  expect(await ids()).toEqual([]);
});
