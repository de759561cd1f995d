import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, it } from "vitest";
import { add, buildOf, MODELS, PUMP } from "../store/builds.js";
import { openForTest } from "../store/sqlite/temp-library.js";
import { tempFolder } from "../support/files.js";
import { CLI, childEnv } from "../support/product.js";

const AS_TERMINAL = "--import=data:text/javascript,process.stdin.isTTY=process.stderr.isTTY=true";

async function libraryOfTwo() {
  const folder = tempFolder();
  const library = await openForTest(folder);
  await library.useEmbeddingModels(MODELS);
  for (const [id, title] of Object.entries({ press: "Bench Press", kx200: "KX200 Compressor Service Manual" })) {
    const content = buildOf(id, PUMP);
    await add(library, { ...content, manual: { ...content.manual, title } });
  }
  /** With `typed`, the command believes that it is on a terminal. */
  async function remove(args, typed = undefined) {
    const flags = typed === undefined ? [] : [AS_TERMINAL];
    const child = spawn(process.execPath, [...flags, CLI, "remove", ...args, "--library", folder], { env: childEnv() });
    child.stdin.on("error", () => {}).end(typed);
    const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
    return { stdout, stderr, code, left: (await library.manuals()).map(({ id }) => id) };
  }
  return remove;
}

it("takes no part of a word for a title, and without a terminal removes by title after saying what", async () => {
  const remove = await libraryOfTwo();
  expect(await remove(["press"], "")).toEqual({ stdout: "Removed press.\n", stderr: "", code: 0, left: ["kx200"] });
  expect(await remove(["press"])).toMatchObject({ code: 1, left: ["kx200"] });
  expect(await remove(["compressor"])).toEqual({
    stdout: "Removed kx200.\n",
    stderr: '"compressor" means kx200 ("KX200 Compressor Service Manual", 2 pages).\n',
    code: 0,
    left: [],
  });
});

it("asks on a terminal before it removes by title", async () => {
  const remove = await libraryOfTwo();
  for (const typed of ["\n", ""]) {
    const refused = await remove(["press", "compressor"], typed);
    expect(refused).toMatchObject({ code: 1, left: ["kx200", "press"] });
    expect(refused.stderr).toMatch(/means kx200.*Remove press, kx200\? \[y\/N\].*Nothing was removed/s);
  }
  expect(await remove(["compressor"], "y\n")).toMatchObject({ code: 0, left: ["press"] });
  expect(await remove(["bench", "--yes"], "")).toMatchObject({ code: 0, left: [] });
});
