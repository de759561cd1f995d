import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readManuals } from "../../score/manuals.js";
import { tempFolder } from "../support/files.js";
import { writeSmallManual } from "../support/small-manual.js";

/** A folder with pump.pdf, of two pages, and pump.labels.json. */
async function folderWith(labels, options = {}) {
  const folder = tempFolder();
  await writeSmallManual(join(folder, "pump.pdf"), ["One.", "Two."], options);
  const isRaw = typeof labels === "string" || Buffer.isBuffer(labels);
  writeFileSync(join(folder, "pump.labels.json"), isRaw ? labels : JSON.stringify(labels));
  return folder;
}

test("every kind of label is optional, and a byte-order mark is no fault", async () => {
  const [manual] = await readManuals(await folderWith('\uFEFF{"absent_codes": ["E1"]}'));
  expect(manual).toMatchObject({ name: "pump", labels: { absent_codes: ["E1"], rows: [], claims: [] } });
});

test("a field that may be misspelt is named, and remarks are not", async () => {
  const warn = vi.spyOn(console, "error").mockImplementation(() => {});
  await readManuals(await folderWith({ rows: [{ page: 1, cells: ["a"], headnig: "b", kind: "c", note: "d" }] }));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/pump\.labels\.json: .*ignored: rows\[\]\.headnig$/)]]);
  warn.mockRestore();
});

test.each([
  ["", /pump\.labels\.json is not valid JSON/],
  ['{"rows": [],}', /pump\.labels\.json is not valid JSON .*stray comma/],
  [Buffer.from("\uFEFF{}", "utf16le"), /pump\.labels\.json is not in UTF-8/],
  [[], /json: the whole file: Give one object/],
  [{ file: "other.pdf" }, /json: file: There is no .*other\.pdf\. Put the PDF there/],
  [{ file: 7 }, /json: file: Give a text/],
  [{ rows: {} }, /json: rows: Give a list/],
  [{ rows: [{ page: 3, cells: ["a"] }] }, /json: rows\[0\]\.page: The PDF ends at page 2\. Give the physical page/],
  [{ rows: [{ page: "2-1", cells: ["a"] }] }, /json: rows\[0\]\.page: Give the physical page/],
  [{ rows: [{ page: 1, cells: ["-"] }] }, /json: rows\[0\]\.cells: Give a text with a letter or a digit/],
  [{ questions: [{ question: "oil", pages: [] }] }, /json: questions\[0\]\.pages: Give at least one/],
  [{ questions: [{ question: "oil", pages: [1], answer: "5 L" }] }, /json: questions\[0\]\.answer: Give a list/],
  [{ comparisons: [{ question: "oil", needs: [[1], [0]] }] }, /json: comparisons\[0\]\.needs\[1\]\[0\]: Give the/],
  [{ claims: [{ page: 1, claim: "5 L" }] }, /json: claims\[0\]\.holds: Give true or false/],
  [{ absent_codes: Array(12).fill(7) }, /absent_codes\[9\]: Give a text in quotes\.\nand 2 more$/],
])("bad labels are refused by file, field and fix (%#)", async (labels, message) => {
  await expect(readManuals(await folderWith(labels))).rejects.toThrow(message);
});

test("a folder without usable manuals is refused", async () => {
  await expect(readManuals(join(tempFolder(), "absent"))).rejects.toThrow(/absent is not a folder/);
  await expect(readManuals(tempFolder())).rejects.toThrow(/has no labels\. Put NAME\.labels\.json beside NAME\.pdf/);
  await expect(readManuals(await folderWith({}), /boiler/)).rejects.toThrow(/--only matches no manual.* has pump\./);
  const locked = await folderWith({}, { userPassword: "secret" });
  await expect(readManuals(locked)).rejects.toThrow(/pump\.pdf cannot be opened .*needs no password/);
});
