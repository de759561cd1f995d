// Which library the packaged Claude Desktop and a terminal get, on a simulated Windows home.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { describeReplaced, newArguments } from "../../../src/cli/install/entry.js";
import { redirectionWarning } from "../../../src/cli/install/redirected-library.js";
import { libraryFolder } from "../../../src/store/library-folder.js";
import { tempFolder } from "../../support/files.js";

const PACKAGE = "AppData/Local/Packages/Claude_abc";
const PLACES = {
  shared: ".manual-mcp/Data",
  appData: "AppData/Local/manual-mcp/Data",
  redirected: `${PACKAGE}/LocalCache/Local/manual-mcp/Data`,
};

function windowsWith(libraries, { packaged = true } = {}) {
  const home = tempFolder();
  const place = (name) => join(home, PLACES[name]);
  if (packaged) mkdirSync(join(home, PACKAGE), { recursive: true });
  for (const name of libraries) {
    mkdirSync(place(name), { recursive: true });
    writeFileSync(join(place(name), "library.db"), "");
  }
  return { place, host: { platform: "win32", home, env: {} } };
}

it.each([
  [[], "shared", /^$/],
  [["appData"], "appData", /is under AppData.*move it to .*\.manual-mcp/],
  [["redirected"], "redirected", /which Windows deletes with Claude/],
  [["appData", "redirected"], "appData", /^There are two libraries/],
  [["shared", "appData"], "shared", /^$/],
])("with the libraries %j, the entry and a terminal both get %s", (libraries, expected, warning) => {
  const { place, host } = windowsWith(libraries);
  const { library } = newArguments({ folders: [] }, { folders: [], flags: [] }, host);
  expect([library, libraryFolder(undefined, host)]).toEqual([place(expected), place(expected)]);
  expect(redirectionWarning(library, host) ?? "").toMatch(warning);
});

it("follows an earlier entry to where Windows has put its library", () => {
  const { place, host } = windowsWith(["redirected", "shared"]);
  const earlier = { folders: [], flags: [], library: place("appData") };
  expect(newArguments({ folders: [], add: true }, earlier, host).library).toBe(place("redirected"));
  const replacing = newArguments({ folders: [] }, earlier, host);
  expect(describeReplaced(earlier, replacing, host)).toEqual([`the library ${place("redirected")}`]);
  expect(redirectionWarning(earlier.library, host)).toContain(`The library ${place("redirected")} is in Claude`);
});

it("has no quarrel with AppData when Claude is no package", () => {
  const { place, host } = windowsWith(["appData"], { packaged: false });
  expect(redirectionWarning(place("appData"), host)).toBeUndefined();
});
