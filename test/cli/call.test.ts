import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { commands } from "../../src/cli/commands.js";
import { exampleLibrary } from "../support/example.js";
import { tempFolder } from "../support/files.js";
import { runCli } from "../support/product.js";

let library;
beforeAll(async () => {
  library = await exampleLibrary();
});
const call = (...args) => runCli(["call", ...args, "--library", library]);

test.each([
  [["page=14", "format=json"]],
  [["--page-label", "3-2", "--format", "json"]],
  [['{"page": 14, "format": "json"}']],
])("arguments may be written %j", async (args) => {
  expect(JSON.parse((await call("get_page", ...args)).stdout)).toMatchObject({ page: 14, page_label: "3-2" });
});

test("a picture is saved on request", async () => {
  const file = join(tempFolder(), "page.png");
  await call("get_page", "page=5", "--image", "--save-image", file);
  expect(readFileSync(file).subarray(1, 4).toString()).toBe("PNG");
});

test("an error is one line on stderr, and a non-zero exit", async () => {
  expect(await call("get_page", "14")).toEqual({
    code: 1,
    stdout: "",
    stderr: 'error: "14" names no argument. Write name=value, and quote a value with spaces.\n',
  });
});

test("the help describes every command and option", () => {
  const described = commands.flatMap((command) => [
    command.description(),
    ...command.options.map((o) => o.description),
  ]);
  expect(described.filter((text) => !text)).toEqual([]);
});
