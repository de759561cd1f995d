// The built product on Qdrant, from its command line to its tools.
import { readdirSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { EXAMPLE, exampleLibrary } from "../support/example.js";
import { tempFolder } from "../support/files.js";
import { writePdf } from "../support/pdf.js";
import { runCli, serve } from "../support/product.js";
import { startRelay } from "./relay.js";
import { newStore } from "./server.js";

const TEXT_CALLS = {
  list_manuals: {},
  search_manual: { query: "wheel nut torque", model: "730", limit: 1 },
  get_page: { page: 17 },
  get_outline: {},
  get_section: { pages: "25-26" },
  find_text: { text: "wheel nut" },
  get_table_html: { table_id: "table-25-1" },
  follow_cross_page_chain: { page: 25 },
  lookup_code: { code: "SPN 5723 FMI 3" },
  check_citation: { page: 21, claim: "The wheel nuts of the 730 take 475 Nm." },
  decompose_question: { question: "Compare the hydraulic oil capacity of the 410 and the 730.", retrieve: false },
};
const PICTURE_CALLS = {
  get_page: { page: 17, image: true },
  get_figure: { figure: "figure-17-1" },
  extract_table: { page: 21 },
  show_page: { page: 21 },
};

async function serveFolder(folder, env) {
  const server = await serve(["--library", folder], env);
  onTestFinished(() => server.close());
  return server;
}

test("after copy, a server with an empty disk answers every tool as the embedded library does", async () => {
  const { env, folder: shared } = newStore();
  const source = await exampleLibrary();
  const copy = () => runCli(["copy", "--library", source, "--to-library", shared], env);
  expect(await copy()).toMatchObject({ code: 0, stdout: `${EXAMPLE}: copied, 28 pages\n` });
  expect(await copy()).toMatchObject({ code: 0, stdout: `${EXAMPLE}: unchanged, 28 pages\n` });

  const emptyDisk = tempFolder();
  const [embedded, stateless, withPdfs] = await Promise.all([
    serveFolder(source),
    serveFolder(emptyDisk, env),
    serveFolder(shared, env),
  ]);
  const offered = (await stateless.client.listTools()).tools.map(({ name }) => name);
  expect(Object.keys({ ...TEXT_CALLS, ...PICTURE_CALLS, add_manual: {} }).sort()).toEqual(offered.sort());
  for (const [name, input] of Object.entries(TEXT_CALLS)) {
    const reply = await stateless.call(name, input);
    expect(reply.isError, name).toBeFalsy();
    expect(reply, name).toEqual(await embedded.call(name, input));
  }
  for (const [name, input] of Object.entries(PICTURE_CALLS)) {
    expect(await stateless.text(name, input), name).toContain("does not have the PDF");
    const reply = await withPdfs.call(name, input);
    expect(reply.isError, name).toBeFalsy();
    expect(reply, name).toEqual(await embedded.call(name, input));
  }
  expect(readdirSync(emptyDisk)).toEqual([]);
});

test("ingest and remove work on Qdrant, and a server outlives an outage", async () => {
  const { env, folder, countRows } = newStore();
  const pdf = await writePdf((doc) => doc.text("Tighten the impeller nut to 62 Nm."));
  const relay = await startRelay();
  const relayed = { ...env, QDRANT_URL: relay.url };
  const search = { query: "how tight is the impeller fastener" };

  relay.requestsLeft = 0;
  const server = await serveFolder(tempFolder(), relayed);
  expect(await server.text("search_manual", search)).toMatch(/^Qdrant is not available/);
  const failed = await runCli(["ingest", pdf, "--library", folder], relayed);
  expect(failed).toMatchObject({ code: 1, stderr: expect.stringContaining("Qdrant is not available") });

  relay.requestsLeft = Number.POSITIVE_INFINITY;
  expect(await runCli(["ingest", pdf, "--library", folder], relayed)).toMatchObject({ code: 0 });
  expect(await server.text("search_manual", search)).toContain("62 Nm");
  expect(readdirSync(folder)).toEqual(["pdfs"]);

  expect(await runCli(["remove", "fixture", "--library", folder], env)).toMatchObject({ code: 0 });
  expect((await server.json("list_manuals")).manuals).toEqual([]);
  expect(await countRows(), "only the catalogue's stamp is left").toBe(1);
});
