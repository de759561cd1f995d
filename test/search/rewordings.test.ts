import { describe, expect, test } from "vitest";
import { renderSearch } from "../../src/replies/search.js";
import { searcher, table, text } from "../support/manuals.js";

const pagesOf = ({ hits }) => hits.map(({ page }) => page);

const find = await searcher(
  [
    ["Store the wheel chocks in the cab.", "Tighten the vibration damper to 140 Nm."],
    ["The boom balancer spring needs no care."],
    [
      table([
        ["Code", "Meaning"],
        ["E12", "Sensor open"],
      ]),
    ],
    [
      table([
        ["Code", "Meaning"],
        ["E13", "Coolant temperature too high"],
      ]),
    ],
    [
      table(
        [
          ["Item", "KX40", "KX60"],
          ["Tank volume", "40 L", "60 L"],
        ],
        { column_models: [[], ["KX40"], ["KX60"]] },
      ),
    ],
    [text("Changed the idle speed.", { heading_path: ["Revision history"] })],
    ["Warm the engine up, then set its speed at idle to 850 rpm with the screw on the side of the pump."],
  ],
  { models: ["KX40", "KX60"] },
);

describe("other wordings", () => {
  test("find the page that the shop's words miss, and choose its evidence", async () => {
    expect(pagesOf(await find("harmonic balancer"))).toEqual([2]);
    const { hits } = await find("harmonic balancer", { also: ["vibration damper", "tighten crankshaft damper"] });
    expect(hits[0].page).toBe(1);
    expect(hits[0].evidence[0].text).toContain("140 Nm");
  });

  test("never put their code in place of the question's", async () => {
    const also = ["E13", "E13 meaning", "code E13"];
    expect(pagesOf(await find("what causes E12 on the display", { also }))[0]).toBe(3);
    expect(pagesOf(await find("E12", { also: ["E13 coolant temperature too high"] }))).toEqual([3]);
    expect(pagesOf(await find("E99", { also }))).toEqual([]);
  });

  test("never select a model", async () => {
    const quoted = async (query) => (await find(query, { also: ["KX60 tank volume"] })).hits[0].evidence[0].text;
    expect(await quoted("tank size of the KX40")).toBe("Item: Tank volume; KX40: 40 L");
    expect(await quoted("tank size")).toMatch(/40 L.*60 L/);
  });

  test("change nothing when they repeat the question or have no words", async () => {
    expect(await find("idle speed", { also: ["Idle speed?", "?!"] })).toEqual(await find("idle speed"));
  });
});

test("a revision history ranks below the page that it speaks of, unless it is asked for", async () => {
  expect(pagesOf(await find("idle speed"))).toEqual([7, 6]);
  expect(pagesOf(await find("idle speed in the revision history"))[0]).toBe(6);
});

describe("a question in another language than the manual", async () => {
  const inGerman = await searcher([["Das Flusensieb jede Woche reinigen."]], { language: "de" });
  const inRussian = await searcher([["Очищайте фильтр каждую неделю."]], { language: "ru" });

  test("is told which to use", async () => {
    expect(renderSearch(await inGerman("how do I clean the lint trap"))).toContain("The manual is in German");
    expect(renderSearch(await inRussian("clean filter"))).toContain("Ask in Russian");
    expect(renderSearch(await find("wie wird der Dämpfer angezogen"))).toContain("Ask in English");
  });

  test("is not, when one wording is in that language, or only its words are unknown", async () => {
    expect(renderSearch(await inGerman("clean the lint trap", { also: ["Flusensieb reinigen"] }))).not.toContain(
      "Ask in",
    );
    expect(renderSearch(await find("harmonic pulley wobble, 230 V"))).not.toContain("Ask in");
    expect(renderSearch(await inRussian("замена ремня"))).not.toContain("Ask in");
  });
});
