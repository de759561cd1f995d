import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { examplePdf } from "../support/example.js";
import { tempFolder } from "../support/files.js";
import { runCli } from "../support/product.js";

describe("tables", () => {
  it("prints an entry for each table on each page, and goes on after a bad file", async () => {
    const pdf = await examplePdf();
    const { code, stdout, stderr } = await runCli([
      "tables",
      join(tempFolder(), "missing.pdf"),
      pdf,
      "--format",
      "json",
    ]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: .*missing\.pdf: [^\n]+\n$/)]);
    const tables = JSON.parse(stdout);
    expect(tables.map((table) => table.page)).toEqual([6, 7, 8, 9, 10, 11, 12, 19, 20, 21, 22, 23, 25, 26, 27, 28]);
    expect(
      tables.filter((table) => table.cross_page_context.continues_on_next_page).map((table) => table.page),
    ).toEqual([25, 26, 27]);
    expect(tables[0]).toMatchObject({ file: pdf, id: "table-6-1", bbox: expect.any(Array), cells: expect.any(Array) });
  });

  it("reads the same box on each of some pages, and joins the parts", async () => {
    const args = ["--pages", "27-28", "--bbox", "55,90,135,700", "--strategy", "lines", "--format", "csv"];
    const { stdout } = await runCli(["tables", await examplePdf(), ...args]);
    expect(stdout).toMatch(/^SPN,FMI,Page\n5745,4,27\n/);
    expect(stdout).toContain("\n5781,12,28\n");
  });

  it.each([
    ["--bbox", "1,2,3", /left,top,right,bottom/],
    ["--pages", "9-2", /no page range/],
    ["--pages", "90", /pages 1 to 28/],
  ])("refuses %s %s", async (flag, value, advice) => {
    const { code, stderr } = await runCli(["tables", await examplePdf(), flag, value]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(advice)]);
  });
});
