import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { exampleLibrary } from "../support/example.js";
import { serve } from "../support/product.js";

let server;
beforeAll(async () => {
  server = await serve(["--library", await exampleLibrary()]);
});
afterAll(() => server.close());

describe("get_table_html", () => {
  it("returns a chain as one table from any part, with the cut row whole", async () => {
    const { cells, pages, row_pages } = await server.json("get_table_html", {
      table_id: "table-27-1",
      rows: "SPN 5723 FMI 3",
    });
    expect(pages).toEqual([25, 26, 27, 28]);
    expect(row_pages).toEqual([25, 25]);
    expect(cells.filter((cell) => cell.header).map((cell) => cell.text)).toEqual([
      "SPN",
      "FMI",
      "Fault",
      "Effect",
      "Remedy",
    ]);
    expect(cells.at(-1).text).toMatch(/^Unplug X21.*Repair the harness/);
  });

  it("gives one page alone on request, and says what is beside it", async () => {
    const reply = await server.text("get_table_html", { table_id: "table-27-1", stitch: "false" });
    expect(new Set(reply.match(/data-page="\d+"/g))).toEqual(new Set(['data-page="27"']));
    expect(reply).toContain("next to table-26-1 and table-28-1");
  });

  it("names the same table for other models, and does not merge it", async () => {
    const reply = await server.text("get_table_html", { table_id: "table-10-1", format: "text", rows: "axles front" });
    expect(reply).toMatch(/^> Axles > .*Front: 12\.7 qt \(12 L\)$/m);
    expect(reply).toMatch(/not part of this one: table-9-1 \(410, 520\), table-11-1 \(940\)/);
  });

  it("says when no row matches", async () => {
    expect(await server.text("get_table_html", { table_id: "table-25-1", rows: "574" })).toMatch(
      /No row of \d+ holds "574"/,
    );
  });

  it.each([
    ["table-7-9", /Page 7 has table-7-1 \(Table 2-2/],
    ["torques", /An id looks like/],
    ["table-99-1", /pages 1 to 28/],
  ])("explains the unknown id %s", async (table_id, advice) => {
    const { isError, content } = await server.call("get_table_html", { table_id });
    expect([isError, content[0].text]).toEqual([true, expect.stringMatching(advice)]);
  });
});

describe("extract_table", () => {
  it.each([
    ["auto", "lines"],
    ["lines", "lines"],
    ["text", "text"],
  ])("reads a ruled table by the strategy %s", async (strategy, method) => {
    const table = await server.json("extract_table", { page: 21, bbox: [55, 284, 556, 372], strategy });
    expect(table.method).toBe(method);
    expect(table.cells.slice(0, 6).map((cell) => cell.text)).toEqual([
      "Model",
      "Nut",
      "Torque",
      "410, 520",
      "M18",
      "340 Nm",
    ]);
  });

  it("reads only what is in the box", async () => {
    const { cells } = await server.json("extract_table", { page: 7, bbox: [55, 180, 230, 232] });
    expect(cells.map((cell) => cell.text)).toEqual(["Thread", "Pitch", "M6", "1.0 mm", "M8", "1.25 mm"]);
  });

  it.each([
    [{ page: 7, strategy: "lines" }, /finds no table on page 7/],
    [{ page: 7, bbox: [300, 200, 100, 400] }, /612 wide and 792 high/],
    [{ page: 7, strategy: "vision" }, /MANUAL_MCP_LLM/],
  ])("explains why %j gives nothing", async (args, advice) => {
    const { isError, content } = await server.call("extract_table", args);
    expect([isError, content[0].text]).toEqual([true, expect.stringMatching(advice)]);
  });
});
