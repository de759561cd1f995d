import { afterAll, expect, test } from "vitest";
import { exampleLibrary } from "../support/example.js";
import { runCli, serve } from "../support/product.js";

const library = await exampleLibrary();
const server = await serve(["--library", library]);
afterAll(() => server.close());

const reply = (query, more = {}) => server.text("search_manual", { query, ...more });
const pages = async (query, more = {}) =>
  (await server.json("search_manual", { query, ...more })).hits.map(({ page }) => page);

test("a value comes with its whole path, and the other models' tables are named", async () => {
  const text = await reply("hydraulic fluid capacity for a 410 with outriggers", { limit: 1 });
  expect(text).toContain("Hydraulic System > System Capacity > 410 > With Outriggers: 39.6 gal (150 L)");
  expect(text).toContain("Same table for other models: table-10-1 on p. 10 (730), table-11-1 on p. 11 (940)");
  expect(text).not.toContain("43.1 gal");
});

test("steps come with their warning, their figure and their rest from the next page", async () => {
  const text = await reply("how do I replace the hydraulic return filter", { limit: 1 });
  expect(text).toContain("procedure-17-1 · continues on p. 18");
  expect(text).toContain("WARNING (p. 17)\n> Relieve hydraulic pressure before opening the reservoir.");
  expect(text).toMatch(/procedure-18-1 on p\. 18.*tighten its screws crosswise to 27 Nm/s);
  expect(text).toContain("Figure 4-1 (figure-17-1)");
});

test("a mixed query leads with its own row", async () => {
  const { hits } = await server.json("search_manual", { query: "DEF dosing unit voltage high" });
  expect(hits[0].evidence[0].text).toMatch(/^SPN: 5745; FMI: 3;/);
});

test("a row that a page break cuts is quoted whole", async () => {
  expect(await reply("SPN 5723 FMI 3", { limit: 1 })).toContain("on pin 1. Repair the harness");
});

test("a code finds only the pages that have it", async () => {
  expect((await pages("SPN 5745")).sort()).toEqual([26, 27]);
  expect((await pages("spn5745")).sort()).toEqual([26, 27]);
  expect(await reply("SPN 5746")).toMatch(/^Nothing found.*\n5746: not in the manual/);
});

test("meaning finds what no word of the query does", async () => {
  expect(await pages("urea injector", { mode: "keyword" })).toEqual([]);
  expect((await pages("urea injector", { mode: "semantic" })).filter((page) => [13, 15].includes(page))).not.toEqual(
    [],
  );
});

test("section and type narrow the search", async () => {
  expect((await pages("filter", { section: "4.2" })).sort()).toEqual([17, 18]);
  const { hits } = await server.json("search_manual", { query: "oil", type: "table" });
  expect(new Set(hits.flatMap(({ evidence }) => evidence.map(({ type }) => type)))).toEqual(new Set(["table"]));
});

test.each([" ", "?!*", "oil ".repeat(600)])("an empty or oversized query is refused (%#)", async (query) => {
  const { isError, content } = await server.call("search_manual", { query });
  expect(isError).toBe(true);
  expect(content[0].text).toMatch(/^.*query.*$/);
});

test("the command prints the tool's reply", async () => {
  const { stdout } = await runCli(["search", "fuel", "tank", "--model", "730", "--limit", "2", "--library", library]);
  expect(stdout).toBe(`${await reply("fuel tank", { model: "730", limit: 2 })}\n`);
});

test("`also` takes a list or one string, whose commas are its own, and at most five", async () => {
  const also = "return filter, hydraulic, replacing, steps, cover, screws, element";
  expect(await pages("swap the strainer", { also })).toEqual(await pages("swap the strainer", { also: [also, ""] }));
  expect((await pages("swap the strainer", { also })).slice(0, 2).sort()).toEqual([17, 18]);
  expect(await reply("strainer", { also: also.split(",") })).toContain("also is not valid");
  const { stdout } = await runCli([
    "search",
    "swap the strainer",
    "--also",
    also,
    "--also",
    "filter",
    "--library",
    library,
  ]);
  expect(stdout).toMatch(/1\. th9-service, p\. 1[78]/);
});
