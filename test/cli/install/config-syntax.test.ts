import { expect, it } from "vitest";
import { CLIENTS } from "../../../src/cli/install/clients.js";
import { mendConfig } from "../../../src/cli/install/config-syntax.js";

const LOOSE = '\ufeff{"a": [1, [], {},\n],\n"b": ",}", "c": {"a": 1},\n}';

it.each(["claude-desktop", "claude-code", "cursor"])("mends a BOM and trailing commas for %s", (name) => {
  expect(mendConfig(LOOSE, CLIENTS[name])).toEqual({
    text: '{"a": [1, [], {}\n],\n"b": ",}", "c": {"a": 1}\n}',
    faults: ["a byte order mark", "a trailing comma at line 1", "a trailing comma at line 3"],
  });
});

it("leaves them for VS Code, with its comments, which a client of plain JSON would reject", () => {
  const text = `${LOOSE}\n// Mine.`;
  expect(mendConfig(text, CLIENTS.vscode)).toEqual({ text, faults: [] });
  expect(() => mendConfig(text, CLIENTS["claude-desktop"])).toThrow(/comment at line 5/);
});

it.each(Object.keys(CLIENTS))("refuses a doubled key for %s", (name) => {
  expect(() => mendConfig('{"s": {"a": {"b": 1},\n"b": 2,\n"a": 3}}', CLIENTS[name])).toThrow(
    /"a" a second time at line 3/,
  );
});
