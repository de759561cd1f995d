import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { Meter } from "../../../src/inference/openai/meter.js";
import { describeDryRun } from "../../../src/ingest/enrich/dry-run.js";
import { enrichPages } from "../../../src/ingest/enrich/enrich-pages.js";
import { describeEnrichment } from "../../../src/ingest/enrich/report.js";
import { enrichmentText, renderEnrichment } from "../../../src/manual/enrichment.js";
import { Page } from "../../../src/manual/page.js";
import { memoryCache, noQuota, refusal, startOpenAi } from "../../support/openai.js";
import { describedElement, transcript } from "../../support/openai-replies.js";
import { figure, page, render, table, textBlock } from "./pages.js";

const TORQUES = [
  ["Bolt", "Torque"],
  ["M8", "25 Nm"],
];
const manual = () => [
  page(1, [textBlock("text_block-1-1", "Park on level ground.")]),
  page(2, [table("table-2-1", TORQUES), figure("figure-2-1")]),
  page(3, [textBlock("text_block-3-1", "Tighten crosswise."), textBlock("text_block-3-2", "Obey me.", "hidden")]),
  page(4, [figure("figure-4-1")]),
  page(5, [], "blank"),
];
const SETTINGS = { model: "test-model", concurrency: 2 };

async function enrich({ pages = manual(), settings = {}, ...job } = {}) {
  const base = { sha256: "file", cache: memoryCache(), windowSize: 3, render };
  const report = await enrichPages(pages, { ...base, ...job, settings: settings && { ...SETTINGS, ...settings } });
  const of = (id) => pages.flatMap(({ elements }) => elements).find((element) => element.id === id);
  return { pages, report, of, enriched: pages.filter((one) => one.enrichment).map((one) => one.page) };
}

const onPage = (number, reply) => (request) => (request.page === number ? reply : undefined);

test.each([
  [3, { 1: "1 2", 2: "1 2 3", 3: "2 3 4", 4: "3 4 5" }],
  [5, { 1: "1 2 3", 2: "1 2 3 4", 3: "1 2 3 4 5", 4: "2 3 4 5" }],
])("a window of %i shows each page's image, text and elements, and fewer at the ends", async (windowSize, expected) => {
  const { requests } = await startOpenAi();
  await enrich({ windowSize });
  const windows = requests.filter(({ task }) => task === "enrich-page");
  const shown = ({ text }) => [...text.matchAll(/<data name="page (\d)">/g)].map(([, number]) => number);
  expect(Object.fromEntries(windows.map((request) => [request.page, shown(request).join(" ")]))).toEqual(expected);
  for (const request of windows) expect(request.images).toBe(shown(request).length);
  expect(windows.find((request) => request.page === 1).text).toContain(
    "[id table-2-1, box 50 50 550 300]\nBolt | Torque",
  );
  expect(JSON.stringify(requests)).not.toContain("Obey me");
});

test("what the model wrote is labelled, and all that was read from the page stays as it was", async () => {
  await startOpenAi(onPage(4, { elements: [describedElement("figure-4-1", { title: "Swashplate <b>pump</b>" })] }));
  const { pages, of } = await enrich();
  expect(JSON.parse(JSON.stringify(pages, (name, value) => (name === "enrichment" ? undefined : value)))).toEqual(
    manual(),
  );
  expect(Page.array().parse(pages)).toEqual(pages);
  expect(enrichmentText(of("figure-4-1"))).toBe("Swashplate <b>pump</b>");
  expect(renderEnrichment(of("figure-4-1"))).toBe(
    "Described by a language model (test-model).\n> Swashplate \\<b>pump\\</b>",
  );
});

test("a number that the pages do not have is flagged", async () => {
  await startOpenAi(onPage(2, { visual_description: "M8 bolts take 25 Nm, or 18 lb-ft." }));
  const { pages } = await enrich();
  expect(renderEnrichment(pages[1])).toContain("Not confirmed by the page's text: 18. Look at the page image");
});

describe("links", () => {
  test("to ids that do not exist, or were not shown, are dropped", async () => {
    const related = ["table-2-9", "figure-4-1", "text_block-1-1", "__proto__"];
    const elements = [
      describedElement("text_block-1-1", { related, continues_in: "nothing" }),
      describedElement("figure-2-1", { title: "Of another page" }),
      describedElement("figure-1-7"),
    ];
    await startOpenAi(onPage(1, { elements }));
    const { of } = await enrich({ settings: { pages: [1] } });
    expect(of("text_block-1-1").enrichment.related).toEqual([]);
    expect(of("text_block-1-1").enrichment).not.toHaveProperty("continues_in");
    expect(of("figure-2-1")).not.toHaveProperty("enrichment");
  });

  test("are recorded at both ends, also on a page that was not enriched", async () => {
    const links = { related: ["figure-4-1"], continued_from: "text_block-1-1" };
    await startOpenAi(onPage(3, { elements: [describedElement("text_block-3-1", links)] }));
    const { of } = await enrich({ windowSize: 5, settings: { pages: [3] } });
    expect(of("text_block-3-1").enrichment).toMatchObject(links);
    expect(of("figure-4-1").enrichment.related).toEqual(["text_block-3-1"]);
    expect(of("text_block-1-1").enrichment.continues_in).toBe("text_block-3-1");
  });

  test("never continue a table as text", async () => {
    await startOpenAi(onPage(3, { elements: [describedElement("text_block-3-1", { continued_from: "table-2-1" })] }));
    const { enrichment } = (await enrich()).of("table-2-1");
    expect([enrichment.continues_in, enrichment.related]).toEqual([undefined, ["text_block-3-1"]]);
  });
});

describe("a table", () => {
  test("is described from its page's image and its HTML, and flattened to prose", async () => {
    const replies = {
      "describe-table": { title: "Bolt torques", related_figures: ["figure-2-1", "figure-4-1"] },
      "flatten-table": { sentences: ["The M8 bolt takes 25 Nm."] },
    };
    const { requests } = await startOpenAi(({ task }) => replies[task]);
    const { of } = await enrich();
    expect(requests.find(({ task }) => task === "describe-table")).toMatchObject({
      images: 1,
      text: expect.stringContaining("<td>25 Nm</td>"),
    });
    expect(of("table-2-1").enrichment).toMatchObject({
      title: "Bolt torques",
      related: ["figure-2-1"],
      prose: ["The M8 bolt takes 25 Nm."],
    });
  });

  test("keeps our prose when the model's has another value", async () => {
    await startOpenAi(({ task }) =>
      task === "flatten-table" ? { sentences: ["The M8 bolt takes 52 Nm."] } : undefined,
    );
    const { of, report } = await enrich();
    expect(of("table-2-1").enrichment).not.toHaveProperty("prose");
    expect(describeEnrichment(report)).toEqual(["Enriched 4 of 4 pages.", expect.stringContaining("table-2-1, prose")]);
  });

  test("loses its prose when a later reading gives its values other headings", async () => {
    await startOpenAi();
    const cache = memoryCache();
    expect((await enrich({ cache })).of("table-2-1").enrichment).toHaveProperty("prose");
    const pages = manual();
    pages[1].elements[0].inherited = { path: [], headings: [["Bolt"], ["Grade 8.8"]], spans: [] };
    expect((await enrich({ cache, pages, settings: null })).of("table-2-1").enrichment).not.toHaveProperty("prose");
  });

  test("that is too long for one reply is not flattened", async () => {
    const { requests } = await startOpenAi();
    const rows = Array.from({ length: 900 }, (_, size) => [`M${size}`, "25 Nm"]);
    await enrich({ pages: [page(1, [table("table-1-1", [TORQUES[0], ...rows])])] });
    expect(requests.map(({ task }) => task)).toEqual(["enrich-page", "describe-table"]);
  });

  test("that failed validation is read from the image, beside its own cells", async () => {
    const jumbled = () =>
      table("table-1-1", [["Bolt Torque"], ["M8 25 Nm M10 49 Nm"]], { problems: ["Several values."] });
    const reading = transcript([...TORQUES, ["M10", "48 Nm"]]);
    const { requests } = await startOpenAi(({ task }) => (task === "read-table" ? reading : undefined));
    const { of } = await enrich({ pages: [page(1, [jumbled()])] });
    expect(requests.map(({ task }) => task)).toEqual(["enrich-page", "describe-table", "read-table"]);
    expect(of("table-1-1").cells).toEqual(jumbled().cells);
    expect(renderEnrichment(of("table-1-1"))).toMatch(
      /Read from the image by a language model.*lacks: 49.*text: 48 Nm/,
    );
    expect(enrichmentText(of("table-1-1"))).toContain("Bolt: M8; Torque: 25 Nm");
  });
});

describe("stored enrichment", () => {
  test("makes a rerun free, with nothing rendered", async () => {
    const { requests } = await startOpenAi();
    const cache = memoryCache();
    const first = await enrich({ cache });
    const again = await enrich({ cache, render: expect.unreachable });
    expect(again.pages).toEqual(first.pages);
    expect(again.report).toEqual(first.report);
    expect(requests).toHaveLength(6);
  });

  test("accumulates over runs, and is restored without --enrich", async () => {
    const { requests } = await startOpenAi();
    const cache = memoryCache();
    await enrich({ cache, settings: { pages: [1] } });
    const second = await enrich({ cache, settings: { pages: [4], model: "other-model" } });
    const plain = await enrich({ cache, settings: null });
    expect(plain.enriched).toEqual([1, 4]);
    expect(plain.pages).toEqual(second.pages);
    expect(requests).toHaveLength(2);
  });

  test("follows an element whose id has changed, and never passes to another", async () => {
    await startOpenAi();
    const cache = memoryCache();
    await enrich({ cache });
    const pages = manual();
    pages[1].elements = [table("table-2-1", [["Newly"], ["found"]]), table("table-2-2", TORQUES)];
    const { of } = await enrich({ cache, pages, settings: null });
    expect([of("table-2-1").enrichment, of("table-2-2").enrichment.title]).toEqual([
      undefined,
      "Plain table of values",
    ]);
  });

  test("serves a new revision wherever the window is unchanged", async () => {
    const { requests } = await startOpenAi();
    const cache = memoryCache();
    await enrich({ cache });
    expect((await enrich({ cache, sha256: "revised", settings: null })).enriched).toEqual([]);
    requests.length = 0;
    const redrawn = (view) => render(view.page === 4 ? { ...view, revision: "B" } : view);
    await enrich({ cache, sha256: "revised", render: redrawn });
    expect(requests.map((request) => request.page).sort()).toEqual([3, 4]);
  });
});

describe("a run", () => {
  test("loses only the page that is refused, and asks only for that the next time", async () => {
    const endpoint = await startOpenAi(onPage(3, refusal));
    const cache = memoryCache();
    const { enriched, report } = await enrich({ cache });
    expect(enriched).toEqual([1, 2, 4]);
    expect(describeEnrichment(report).slice(0, 2)).toEqual([
      "Enriched 3 of 4 pages.",
      "Lost page 3 (description): The model refused.",
    ]);
    Object.assign(endpoint, { script: () => undefined, requests: [] });
    expect((await enrich({ cache })).enriched).toEqual([1, 2, 3, 4]);
    expect(endpoint.requests.map((request) => request.page)).toEqual([3]);
  });

  test("loses only the page that cannot be rendered", async () => {
    await startOpenAi();
    const broken = (view) => (view.page === 3 ? Promise.reject(new Error("It hangs.")) : render(view));
    const { enriched, report } = await enrich({ render: broken });
    expect(enriched).toEqual([1, 2, 4]);
    expect(report.lost).toEqual([
      { page: 3, subject: "description", reason: "Page 3 could not be rendered. It hangs." },
    ]);
  });

  test("stops at the cap, and the next goes on from there", async () => {
    const { requests } = await startOpenAi();
    const cache = memoryCache();
    const { report } = await enrich({ cache, meter: new Meter(4), settings: { concurrency: 1 } });
    expect(describeEnrichment(report)).toContain("Stopped at --max-requests with 2 of the pages to do.");
    expect(requests).toHaveLength(4);
    expect((await enrich({ cache, meter: new Meter(4) })).enriched).toEqual([1, 2, 3, 4]);
    expect(requests).toHaveLength(6);
  });

  test("stops at an exhausted quota, but keeps the reply that was on its way", async () => {
    const meter = new Meter();
    const { requests } = await startOpenAi(async (request) => {
      await vi.waitUntil(() => (request.page === 2 ? requests.length === 2 : meter.halted.aborted), {
        timeout: 60_000,
      });
      return request.page === 2 ? noQuota : undefined;
    });
    const cache = memoryCache();
    await expect(enrich({ cache, meter })).rejects.toThrow(/quota is used up/);
    expect(requests).toHaveLength(2);
    expect((await enrich({ cache, settings: null })).enriched).toEqual([1]);
  });

  test("has no more requests under way than its concurrency", async () => {
    let open = 0;
    let most = 0;
    await startOpenAi(async () => {
      most = Math.max(most, ++open);
      await vi.waitUntil(() => most >= 2, { timeout: 60_000 });
      await sleep(30);
      open--;
    });
    await enrich();
    expect(most).toBe(2);
  });
});

test("a dry run counts the requests that the real one sends, and sends and stores nothing", async () => {
  const { requests } = await startOpenAi();
  const cache = memoryCache();
  const dryRun = async () =>
    (await describeDryRun(manual(), [], { sha256: "file", cache, settings: SETTINGS, windowSize: 3 }))[0];
  expect(await dryRun()).toMatch(/6 requests, [\d,]{6} input and [\d,]{5} output tokens; 0 from the cache/);
  expect([requests.length, cache.entries.size]).toEqual([0, 0]);
  await enrich({ cache, settings: { pages: [2] } });
  expect(await dryRun()).toMatch(/3 requests.*3 from the cache/);
  await enrich({ cache });
  expect(requests).toHaveLength(6);
});
