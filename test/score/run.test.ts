// The scorer as a user runs it, on the example manual.
import { execFile } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { exampleLibrary, examplePdf } from "../support/example.js";
import { tempFolder } from "../support/files.js";
import { writeSmallManual } from "../support/small-manual.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Runs it as npm does when the user stands in `from`. */
function score(args, from = ROOT, env = {}) {
  const options = { cwd: ROOT, env: { ...process.env, INIT_CWD: from, ...env } };
  return new Promise((resolve) => {
    execFile(process.execPath, ["--import", "tsx", "score/run.ts", ...args], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** A folder with `manuals/` in it, which has the example manual and these labels. */
async function labelledExample(labels) {
  const home = tempFolder();
  mkdirSync(join(home, "manuals"));
  copyFileSync(await examplePdf(), join(home, "manuals/th9-service.pdf"));
  writeFileSync(join(home, "manuals/th9-service.labels.json"), JSON.stringify(labels));
  return home;
}

test("the example manual meets its floors", async () => {
  const args = ["--floors", "examples/floors.json", "--misses", "--library", await exampleLibrary()];
  const { code, stdout, stderr } = await score(args);
  expect({ code, stderr }, stdout).toEqual({ code: 0, stderr: "" });
  expect(stdout, "every figure has a floor").not.toMatch(/\| +\|$/m);
});

test("each figure fails on a wrong label, and so does its floor", async () => {
  const torque = (value) => `The wheel nut torque of the 730 is ${value}`;
  const home = await labelledExample({
    rows: [
      { page: 21, cells: ["730", "475 Nm"], heading: "Torque" },
      { page: 21, cells: ["730", "615 Nm"] },
    ],
    breaks: [{ page: 25, table_continues: false }],
    questions: [
      { question: "SPN 5702", pages: [3], answer: ["Fuel level sender"] },
      { question: "SPN 5702", pages: [25], answer: ["Joystick"] },
    ],
    codes: [
      { code: "F3", pages: [22] },
      { code: "F3", pages: [23], answer: ["Work lights"] },
    ],
    absent_codes: ["F3"],
    warnings: [{ question: "SPN 5702", warning: "Hot oil scalds" }],
    comparisons: [{ question: "SPN 5702", needs: [[25], [3]] }],
    claims: [
      { page: 21, claim: torque("475 Nm"), holds: false },
      { page: 21, claim: torque("615 Nm"), holds: true },
    ],
    identity: { title: "Boiler Handbook", manufacturer: "Acme", models: ["410", "41"] },
  });
  writeFileSync(join(home, "floors.json"), JSON.stringify({ rows_intact: 0.5, hit_at_1: 0.51 }));
  // The shell's settings must not reach the product, which would refuse this one.
  const env = { MANUAL_MCP_SPARSE: "neither" };
  const args = ["manuals", "--floors", "floors.json", "--misses", "--library", await exampleLibrary()];
  const { code, stdout, stderr } = await score(args, home, env);

  const rows = [...stdout.matchAll(/^\| \w+ \| (\w+) \| [\d.]+ \| (\d+ of \d+)/gm)];
  expect(Object.fromEntries(rows.map(([, figure, passed]) => [figure, passed]))).toEqual({
    rows_intact: "1 of 2",
    rows_right_or_flagged: "1 of 2",
    right_rows_unflagged: "1 of 1",
    breaks_right: "0 of 1",
    hit_at_1: "1 of 2",
    hit_at_5: "1 of 2",
    answer_in_reply: "0 of 2",
    code_defined_first: "0 of 2",
    absent_code_refused: "0 of 1",
    warning_in_reply: "0 of 1",
    all_parts_found: "0 of 1",
    false_not_supported: "0 of 1",
    true_supported: "0 of 1",
    true_not_refused: "0 of 1",
    title_right: "0 of 1",
    maker_right: "0 of 1",
    models_found: "1 of 2",
  });
  expect(stdout).toContain('absent_code_refused: {"manual":"th9-service","code":"F3","got":[23]}');
  expect(stderr).toBe("error: hit_at_1 is 1 of 2, below its floor of 0.51. --misses lists the cases.\n");
  expect(code).toBe(1);
});

test("a kept library's other file of the same name is not the one scored", async () => {
  const folder = tempFolder();
  await writeSmallManual(join(folder, "th9-service.pdf"), ["Grease the pivot pins every week."]);
  writeFileSync(join(folder, "th9-service.labels.json"), JSON.stringify({ absent_codes: ["SPN 5702"] }));
  const { stdout } = await score([folder, "--library", await exampleLibrary()]);
  expect(stdout).toContain("| tools | absent_code_refused | 1.000 | 1 of 1 |");
});

test("labels with no case for the chosen suites are an error", async () => {
  const home = await labelledExample({ absent_codes: ["F9"], question: [] });
  const { code, stderr } = await score(["manuals", "--suites", "search"], home);
  expect(stderr).toMatch(/^warning: .*json: unknown fields are ignored: question\nerror: .*Add some of questions/);
  expect(code).toBe(1);
});
