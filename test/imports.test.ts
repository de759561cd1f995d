// The rules of the tree, checked on the imports of every source file: static, type-only and dynamic.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

/** A layer may import itself and the layers before it. Every entry of src/ must be listed. */
const LAYERS = [
  ["text"],
  ["errors.ts", "host.ts", "log.ts", "native-modules.ts", "package.ts", "prompts.ts", "tune-v8.ts"],
  ["manual"],
  ["inference"],
  ["ingest"],
  ["store"],
  ["search"],
  ["codes"],
  ["citations"],
  ["questions"],
  ["indexing"],
  ["replies"],
  ["tools"],
  ["mcp", "server.ts"],
  ["viewer"],
  ["cli", "cli.ts"],
];

/** Packages that are slow to load. A command or a tool reaches them through `await import()`. */
const HEAVY = /^(pdfjs-dist|@napi-rs\/canvas|tesseract\.js|onnxruntime-node|@xenova|openai|@qdrant|libsql)(\/|$)/;

const STATIC = /^(?:import|export) (type )?(?:[\w\s{},*$]+ from )?"([^"]+)"/gm;
const DYNAMIC = /(?<!["\w.])import\(\s*(?:"([^"]+)"|[^\s)])/g;

/** `target` is a path within src/ if `isLocal`, and else a package. It is undefined if the name is computed. */
function importsOf(file, code) {
  const found = [
    ...[...code.matchAll(STATIC)].map(([, type, name]) => ({ name, isEager: !type })),
    ...[...code.matchAll(DYNAMIC)].map(([, name]) => ({ name, isEager: false })),
  ];
  return found.map(({ name, isEager }) => {
    const isLocal = name?.startsWith(".");
    const target = isLocal ? posix.join(posix.dirname(file), name).replace(/\.js$/, ".ts") : name;
    return { target, isLocal, isEager };
  });
}

const layerOf = (file) => LAYERS.findIndex((layer) => layer.includes(file.split("/")[0]));

function violationsOf(file, code) {
  if (layerOf(file) < 0) return [`${file} is in no layer`];
  return importsOf(file, code).flatMap(({ target, isLocal }) => {
    if (!target) return `${file} imports a computed name, which cannot be checked`;
    if (isLocal && layerOf(target) < 0) return `${file} imports ${target}, which is in no layer`;
    if (isLocal && layerOf(target) > layerOf(file)) return `${file} imports ${target}, from a later layer`;
    if (isLocal && target.startsWith("viewer/") && !file.startsWith("viewer/")) {
      return `${file} imports ${target}, which runs only in a browser`;
    }
    const isAppSdk = target === "@modelcontextprotocol/ext-apps";
    const mayKnowSdk = layerOf(file) === layerOf(isAppSdk ? "viewer" : "mcp");
    return target.startsWith("@modelcontextprotocol/") && !mayKnowSdk ? `${file} imports the MCP SDK` : [];
  });
}

const SRC = fileURLToPath(new URL("../src/", import.meta.url));
const sources = new Map(
  readdirSync(SRC, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [file.replaceAll("\\", "/"), readFileSync(SRC + file, "utf8")]),
);

/** The files and packages that are loaded as soon as `entry` is. */
function loadedWith(entry) {
  const loaded = new Set([entry]);
  for (const file of loaded) {
    for (const { target, isEager } of importsOf(file, sources.get(file) ?? "")) if (isEager) loaded.add(target);
  }
  return [...loaded];
}

test("every source file is in a layer, imports no later layer, and leaves the MCP SDK to the server", () => {
  expect([...sources].flatMap(([file, code]) => violationsOf(file, code))).toEqual([]);
});

test.each([
  ["cli.ts", "commander"],
  ["server.ts", "@modelcontextprotocol/sdk/types.js"],
  ["tools/index.ts", "zod"],
])("loading %s loads no heavy package", (entry, lightPackage) => {
  expect(loadedWith(entry)).toContain(lightPackage);
  expect(loadedWith(entry).filter((name) => HEAVY.test(name))).toEqual([]);
});

describe("the check", () => {
  test.each([
    ["store/a.ts", 'import {\n  a,\n  type B,\n} from "../search/a.js";', /later layer/],
    ["store/a.ts", 'import type { A } from "../tools/a.js";', /later layer/],
    ["store/a.ts", 'export * from "../replies/a.js";', /later layer/],
    ["store/a.ts", 'import "../cli.js";', /later layer/],
    ["store/a.ts", 'const { a } = await import(\n  "../indexing/a.js"\n);', /later layer/],
    ["store/a.ts", "await import(name);", /computed/],
    ["store/a.ts", 'import { a } from "../../test/a.js";', /in no layer/],
    ["text/a.ts", 'import { UserError } from "../errors.js";', /later layer/],
    ["tools/a.ts", 'import type { Tool } from "@modelcontextprotocol/sdk/types.js";', /MCP SDK/],
    ["mcp/a.ts", 'import { App } from "@modelcontextprotocol/ext-apps";', /MCP SDK/],
    ["cli/a.ts", 'import { a } from "../viewer/a.js";', /only in a browser/],
    ["utils/a.ts", "", /in no layer/],
  ])("refuses %s with %j", (file, code, reason) => {
    expect(violationsOf(file, code)).toEqual([expect.stringMatching(reason)]);
  });

  test("sees a heavy package behind other files", () => {
    expect(loadedWith("store/sqlite/sqlite-library.ts").filter((name) => HEAVY.test(name))).toEqual(["libsql"]);
  });
});
