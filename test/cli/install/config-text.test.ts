import { parse } from "jsonc-parser";
import { expect, it } from "vitest";
import { withEntry, withoutEntry } from "../../../src/cli/install/config-text.js";

const ENTRY = { command: "C:\\Program Files\\nodejs\\node.exe", args: ["cli.js", "serve"] };

it.each(["", "\ufeff", "{}", "// Nothing yet.\n", '{"mcpServers":{}}'])("makes an entry in %j", (text) => {
  const edited = withEntry(text, "mcpServers", ENTRY);
  const errors = [];
  expect(parse(edited.replace("\ufeff", ""), errors)).toEqual({ mcpServers: { "manual-mcp": ENTRY } });
  expect(errors).toEqual([]);
});

it("keeps every line of the file: its BOM, comments, tabs, line ends and trailing commas", () => {
  const lines = [
    "\ufeff{",
    "\t// Mine.",
    '\t"servers": {',
    "\t\t/* first */",
    '\t\t"other": { "url": "u" }, // why',
    "\t},",
    '\t"inputs": []',
    "}",
  ];
  const edited = withEntry(lines.join("\r\n"), "servers", ENTRY).split("\r\n");
  expect(edited.filter((line) => lines.includes(line))).toEqual(lines);
  expect(edited).toContain('\t\t"manual-mcp": {');
});

it("updates an earlier entry, and keeps what the user added to it", () => {
  const before = JSON.stringify({ servers: { "manual-mcp": { command: "old", args: [], env: { A: "1" } } } }, null, 2);
  const after = withEntry(before, "servers", ENTRY);
  expect(JSON.parse(after).servers["manual-mcp"]).toEqual({ ...ENTRY, env: { A: "1" } });
  expect(withEntry(after, "servers", ENTRY)).toBe(after);
});

it.each([
  ['{\n"a": }', /not valid JSON at line 2/],
  ["[]", /JSON object/],
  ['{"servers": []}', /"servers" is not an object/],
])("refuses %j", (text, cause) => {
  expect(() => withEntry(text, "servers", ENTRY)).toThrow(cause);
});

it.each([
  ['{"s":{@}}', '{"s":{}}'],
  ['\ufeff{"s":{@,}}', '\ufeff{"s":{}}'],
  ['{"s":{"a":1,@}}', '{"s":{"a":1}}'],
  ['{"s":{"a":1,@,"b":2}}', '{"s":{"a":1,"b":2}}'],
  ['{"s":{\r\n\t@,\r\n\t// Of b.\r\n\t"b":2\r\n}}', '{"s":{\r\n\t// Of b.\r\n\t"b":2\r\n}}'],
  ['{"s":{\n "a":1, // Of a, first.\n @\n}}', '{"s":{\n "a":1 // Of a, first.\n}}'],
  ['{"s":{\n "a":1, // Of a.\n @}}', '{"s":{\n "a":1 // Of a.\n }}'],
  ['{"s":{"a":1},"t":{@}}', '{"s":{"a":1},"t":{@}}'],
])("takes the entry out of %j, and nothing else", (before, after) => {
  const filled = (text) => text.replace("@", `"manual-mcp": ${JSON.stringify(ENTRY)}`);
  expect(withoutEntry(filled(before), "s")).toBe(filled(after));
});
