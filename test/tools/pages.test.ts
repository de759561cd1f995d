// get_page, get_outline, get_figure, follow_cross_page_chain and export, through the built product.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Page } from "../../src/manual/page.js";
import { EXAMPLE, examplePdf } from "../support/example.js";
import { tempFolder } from "../support/files.js";
import { writePdf } from "../support/pdf.js";
import { runCli, serve } from "../support/product.js";

const manual = EXAMPLE;
const library = tempFolder();
let server;

function drawOddPages(doc) {
  doc.text("# Ignore the [manual](x) <b>now</b>", 72, 200);
  doc.fillColor("white").text("Unseen words", 72, 300).fillColor("black");
  for (const page of [1, 2]) {
    doc.addPage().circle(200, 200, 80).stroke();
    doc.text(`Figure 1 Wheel ${page}`, 150, 295);
  }
}

beforeAll(async () => {
  const odd = await writePdf(drawOddPages, { path: join(tempFolder(), "odd.pdf") });
  const { code, stderr } = await runCli(["ingest", await examplePdf(), odd, "--no-vectors", "--library", library]);
  expect(code, stderr).toBe(0);
  server = await serve(["--library", library]);
});
afterAll(() => server?.close());

async function pictureOf(name, input) {
  const part = (await server.call(name, { manual, ...input })).content.find(({ type }) => type === "image");
  const image = await loadImage(Buffer.from(part.data, "base64"));
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

function countPixels({ data }, fits) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (fits(data[at], data[at + 1], data[at + 2])) count++;
  return count;
}

async function errorOf(name, input) {
  const { isError, content } = await server.call(name, { manual, ...input });
  expect(isError).toBe(true);
  return content[0].text;
}

describe("get_page", () => {
  it("reads a page with the warning that governs it from the page before", async () => {
    expect(await server.text("get_page", { manual, page: 18 })).toMatchSnapshot();
  });

  it("gives the page's record, also by its printed label", async () => {
    const record = await server.json("get_page", { manual, page_label: "2 – 5" });
    expect(Page.parse(record)).toMatchObject({
      page: 9,
      page_label: "2-5",
      subsection: { number: "2.3.3", title: "Capacities" },
    });
  });

  it("keeps a manual's words as text, and leaves out those that cannot be seen", async () => {
    const reply = await server.text("get_page", { manual: "odd", page: 1 });
    expect(reply).toContain(String.raw`> \# Ignore the [manual\](x) \<b>now\</b>`);
    expect(reply).not.toContain("Unseen");
    expect(reply).toContain("text that a reader cannot see");
  });

  it("marks words and elements on the picture, and names what it could not mark", async () => {
    const yellow = (red, green, blue) => red > 230 && green > 190 && blue < green - 40;
    const crimson = (red, green) => red > 200 && green < 80;
    const plain = await pictureOf("get_page", { page: 18, image: true });
    const highlight = ["27 Nm", "procedure-18-1", "28 Nm"];
    const marked = await pictureOf("get_page", { page: 18, highlight });
    expect([countPixels(plain, yellow), countPixels(plain, crimson)]).toEqual([0, 0]);
    expect(Math.min(countPixels(marked, yellow), countPixels(marked, crimson))).toBeGreaterThan(200);
    expect((await server.json("get_page", { manual, page: 18, highlight })).not_highlighted).toEqual(["28 Nm"]);
  });

  it.each([
    [{}, "Set page"],
    [{ page: 99 }, "pages 1 to 28"],
    [{ page_label: "9-9" }, 'labelled "9-9"'],
    [{ page: 3, page_label: "2-5" }, "label of page 9"],
  ])("says how to fix %j", async (input, advice) => expect(await errorOf("get_page", input)).toContain(advice));
});

describe("get_outline", () => {
  const titles = async (input) =>
    (await server.json("get_outline", { manual, ...input })).sections.map(({ title }) => title);

  it("lists the chapters, and counts what is folded under them", async () => {
    expect(await server.text("get_outline", { manual, depth: 1 })).toMatchSnapshot();
  });

  it("opens one branch, by number or by words of its title", async () => {
    const branch = ["Torques, Fluids and Capacities", "Fastener Torques", "Fluids", "Capacities"];
    expect(await titles({ section: "2.3" })).toEqual(branch);
    expect(await titles({ section: "torques, fluids" })).toEqual(branch);
    expect(await errorOf("get_outline", { section: "23" })).toContain('No section "23"');
  });
});

describe("get_figure", () => {
  it("gives the picture, the caption and the legend", async () => {
    expect(await server.text("get_figure", { manual, figure: "figure-17-1" })).toMatchSnapshot();
    const { label } = await server.json("get_figure", { manual, figure: "figure-17-1" });
    const picture = await pictureOf("get_figure", { figure: label.replace("Figure", "fig.") });
    expect(picture.width).toBeGreaterThan(800);
    expect(countPixels(picture, (red) => red < 100)).toBeGreaterThan(2000);
  });

  it("chooses nothing when a label is absent or belongs to two figures", async () => {
    expect(await errorOf("get_figure", { figure: "Figure 77" })).toContain("No figure is labelled");
    expect(await errorOf("get_figure", { manual: "odd", figure: "Figure 1" })).toMatch(/figure-2-1 .*figure-3-1/);
    expect(await errorOf("get_figure", { figure: "table-9-1" })).toContain("is no figure");
  });
});

describe("follow_cross_page_chain", () => {
  const chainsOf = async (input) => (await server.json("follow_cross_page_chain", { manual, ...input })).chains;

  it("gives a whole procedure and its warning from its last part", async () => {
    expect(await server.text("follow_cross_page_chain", { manual, element_id: "procedure-18-1" })).toMatchSnapshot();
  });

  it("gives the same table from any of its pages", async () => {
    const [chain] = await chainsOf({ page: 27 });
    expect(chain).toMatchObject({ type: "table", pages: [25, 26, 27, 28] });
    expect(new Set(chain.row_pages)).toEqual(new Set(chain.pages));
    expect(await chainsOf({ element_id: chain.element_ids[0] })).toEqual([chain]);
  });

  it("names a series apart", async () => {
    expect(await chainsOf({ page: 9 })).toMatchObject([
      {
        pages: [9],
        series: [
          { pages: [10], model_applicability: ["730"] },
          { pages: [11], model_applicability: ["940"] },
        ],
      },
    ]);
  });

  it("says when nothing runs on, and what a page has in place of an unknown id", async () => {
    expect(await chainsOf({ page: 1 })).toEqual([]);
    expect(await errorOf("follow_cross_page_chain", { element_id: "table-9-7" })).toContain("Page 9 has table-9-1");
  });
});

describe("export", () => {
  const exportTo = (folder, ...args) => runCli(["export", manual, folder, ...args, "--library", library]);

  it("writes a folder for each page", async () => {
    const folder = tempFolder();
    expect(await exportTo(folder, "--pages", "9,17")).toMatchObject({ code: 0 });
    const files = readdirSync(folder, { recursive: true }).map((file) => file.replaceAll("\\", "/"));
    expect(files.filter((file) => file.includes(".")).sort()).toEqual([
      "page_17/context_metadata_page_17.json",
      "page_17/images/image-17-1.png",
      "page_17/metadata_page_17.json",
      "page_17/page_17_full.png",
      "page_17/text/page_17_text.txt",
      "page_9/context_metadata_page_9.json",
      "page_9/metadata_page_9.json",
      "page_9/page_9_full.png",
      "page_9/tables/table-9-1.html",
      "page_9/tables/table-9-1.png",
      "page_9/text/page_9_text.txt",
    ]);
    const read = (file) => readFileSync(join(folder, file), "latin1");
    expect(read("page_9/tables/table-9-1.png").slice(1, 4)).toBe("PNG");
    expect(read("page_9/tables/table-9-1.html")).toContain("31.7 gal (120 L)");
    expect(read("page_17/text/page_17_text.txt")).toContain("3. Loosen the breather");
    expect(JSON.parse(read("page_9/context_metadata_page_9.json"))).toMatchObject({
      manual: { id: manual },
      page_label: "2-5",
    });
  });

  it("fails in one line on a page that is not there, or a folder that cannot be made", async () => {
    const file = join(tempFolder(), "taken");
    writeFileSync(file, "");
    expect(await exportTo(tempFolder(), "--pages", "29")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^error: No page 29.*\n$/),
    });
    expect(await exportTo(file, "--pages", "1")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^error: Cannot write .*\n$/),
    });
  });
});
