// Machines on which a native module does not load, simulated by the errors that their loaders give.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { nativeModuleError } from "../src/native-modules.js";
import { tempFolder } from "./support/files.js";
import { homeEnv, runCli } from "./support/product.js";
import { writeSmallManual } from "./support/small-manual.js";

const NO_DLL = {
  code: "ERR_DLOPEN_FAILED",
  message: "Das angegebene Modul wurde nicht gefunden.\r\nC:\\x\\index.node",
};
const NO_GLIBC = { code: "ERR_DLOPEN_FAILED", message: "Error loading shared library ld-linux-x86-64.so.2 (/x/y.so)" };
const NO_PACKAGE = { code: "MODULE_NOT_FOUND", message: "Cannot find module\nRequire stack:\n- /x/index.js" };

it.each([
  ["libsql", "win32", "x64", NO_DLL, /Visual C\+\+ Redistributable \(vc_redist\.x64\.exe\)/],
  ["onnxruntime-node", "win32", "arm64", NO_DLL, /vc_redist\.arm64\.exe/],
  ["libsql", "win32", "arm64", NO_PACKAGE, /no arm64 build for Windows\. Install the x64 version of Node/],
  ["onnxruntime-node", "linux", "x64", NO_GLIBC, /needs glibc.*Debian/],
  ["libsql", "win32", "x64", NO_PACKAGE, /without --omit=optional/],
])("names the fix for %s on %s %s", (name, platform, arch, failure, fix) => {
  const { message } = nativeModuleError(name, Object.assign(new Error(), failure), { platform, arch });
  expect(message).toMatch(fix);
  expect(message).not.toMatch(/\n|[\\/]x[\\/]/);
});

/** Runs commands in which, as in all their children, the native files that fit `pattern` fail to load. */
function withoutNative(pattern) {
  const home = tempFolder();
  const trap = `const { dlopen } = process;
    process.dlopen = (module, file, ...flags) => {
      if (${pattern}.test(file)) throw Object.assign(new Error(), ${JSON.stringify(NO_GLIBC)});
      return dlopen(module, file, ...flags);
    };`;
  writeFileSync(join(home, "trap.cjs"), trap);
  const env = { ...homeEnv(home), NODE_OPTIONS: `-r ${JSON.stringify(join(home, "trap.cjs"))}` };
  return { home, run: (...args) => runCli(args, env) };
}

it("gives one line when the library cannot be opened for want of libsql", async () => {
  const { stderr } = await withoutNative(/libsql/).run("list");
  expect(stderr).toMatch(/^error: libsql, which is needed for the library, cannot be loaded: .*\n$/);
});

it("has ingest and doctor name the fix when ONNX Runtime does not load, and keyword search work", async () => {
  const { home, run } = withoutNative(/onnxruntime/);
  const ingested = await run("ingest", await writeSmallManual(join(home, "pump.pdf"), ["Drain the sump."]));
  expect(ingested.code).toBe(1);
  expect(ingested.stderr.replace(/^pump: .*\n/gm, "")).toMatch(/^error: onnxruntime-node, .* cannot be loaded: .*\n$/);
  expect((await run("search", "sump")).stdout).toContain("Drain the sump");

  const { stdout, stderr } = await run("doctor");
  expect(stdout).toMatch(/^FAIL +onnxruntime-node: .*(needs glibc|Visual C\+\+).*\nFAIL +Model: .*\nok +Library/m);
  expect(stdout).toMatch(/^warn +Clients: No client is configured/m);
  expect(stderr).toBe("");
});
