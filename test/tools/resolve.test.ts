import { expect, it } from "vitest";
import { inline } from "../../src/manual/markdown.js";
import { isNameOf, pickManual } from "../../src/tools/resolve.js";

const manual = (id, title = id) => ({ id, title, file_name: `${id}.pdf` });
const MANUALS = [
  manual("kx200-service", "KX200 Compressor Service Manual"),
  manual("b7", "Bâtiment Hoist (B-7)"),
  manual("jp", "油圧ポンプZ5取扱説明書"),
];

it.each([
  ["compressor", "kx200-service"],
  ["KX200 compressor", "kx200-service"],
  ["kx200 service", "kx200-service"],
  ["batiment", "b7"],
  ["hoist b-7", "b7"],
  ["ポンプ", "jp"],
  ["z5", "jp"],
])("finds a manual by the words %j", (name, id) => {
  expect(pickManual(MANUALS, name).id).toBe(id);
});

it.each(["press", "KX20", "200", "compressor manual", "-", " "])("finds no manual by %j", (name) => {
  expect(() => pickManual(MANUALS, name)).toThrow(/^No manual/);
});

it.each(["KX200_Rev_B_(1)", "_draft*2", "pump  two", "a\u200bb", "[x](y)"])("takes the id %j as it is shown", (id) => {
  const manuals = [manual(id, "Untitled"), manual(`${id} copy`)];
  for (const name of [id, inline(id), inline(`${id}.pdf`)]) {
    expect(pickManual(manuals, name).id).toBe(id);
    expect(isNameOf(manuals[0], name)).toBe(true);
  }
});
