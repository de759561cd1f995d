import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { describe, expect, it } from "vitest";
import { UserError } from "../../../src/errors.js";
import { openPdf } from "../../../src/ingest/pdf/open.js";
import { tempFolder } from "../../support/files.js";
import { writePdf } from "../../support/pdf.js";
import { linesOf, withPdf } from "./pages.js";

const simple = (options) => writePdf((doc) => doc.text("Drain the tank"), options);
const firstLines = (path) => withPdf(path, async (pdf) => linesOf(await pdf.geometry(1)));

function fileOf(bytes) {
  const path = join(tempFolder(), "file.pdf");
  writeFileSync(path, bytes);
  return path;
}

describe("opening", () => {
  it.each([
    ["does not exist", () => join(tempFolder(), "absent.pdf")],
    ["a folder", () => tempFolder()],
    ["is empty", () => fileOf("")],
    ["not a PDF", () => fileOf("<html></html>")],
    ["damaged or cut short", async () => fileOf(readFileSync(await simple()).subarray(0, 200))],
    ["password-protected", () => simple({ userPassword: "right" })],
    ["password is wrong", () => simple({ userPassword: "right" }), "wrong"],
  ])("says in one line, without the path: %s", async (cause, make, password) => {
    const error = await openPdf(await make(), password).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toContain(cause);
    expect(error.message).not.toMatch(/[\n/]/);
  });

  it("reads and renders a locked file with its password", async () => {
    const pdf = await openPdf(await simple({ userPassword: "right" }), "right");
    expect(linesOf(await pdf.geometry(1))).toEqual(["Drain the tank"]);
    expect((await pdf.renderGrey(1, [72, 72, 150, 85], 2)).data).toContain(0);
    await pdf.close();
  });

  it("recovers from a damaged cross-reference table", async () => {
    const damaged = readFileSync(await simple(), "latin1").replace(/startxref\s+\d+/, "startxref\n7");
    expect(await firstLines(fileOf(Buffer.from(damaged, "latin1")))).toEqual(["Drain the tank"]);
  });

  it("reads a file that is too large to hold whole", async () => {
    const path = await writePdf(
      (doc) =>
        doc
          .text("Drain the tank")
          .ref({})
          .end(Buffer.alloc(65 * 1024 ** 2)),
      { compress: false },
    );
    expect(await firstLines(path)).toEqual(["Drain the tank"]);
  });

  it("refuses a page that the file does not have", async () => {
    await expect(withPdf(await simple(), (pdf) => pdf.geometry(2))).rejects.toThrow("Its pages are 1 to 1");
  });

  it("undoes pdf.js's polyfills of built-in functions", () => {
    for (const builtIn of [[].push, JSON.parse, JSON.stringify])
      expect(Object.hasOwn(builtIn, "prototype")).toBe(false);
  });
});

it("reads the title, bookmarks and page labels", async () => {
  const path = await writePdf(
    (doc) => {
      const chapter = doc.outline.addItem("Boom");
      doc.addPage();
      chapter.addItem("Wear\npads");
      doc._root.data.PageLabels = { Nums: [0, { S: "r" }, 1, { S: "D", P: new String("2-") }] };
    },
    { info: { Title: " Service Manual " }, lang: "en" },
  );
  expect(await withPdf(path, (pdf) => pdf.metadata())).toMatchObject({
    pageCount: 2,
    title: "Service Manual",
    language: "en",
    bookmarks: [
      { title: "Boom", level: 1, page: 1 },
      { title: "Wear pads", level: 2, page: 2 },
    ],
    pageLabels: ["i", "2-1"],
  });
});

describe("rendering", () => {
  const render = async (draw, request, options) =>
    withPdf(await writePdf(draw, options), (pdf) => pdf.render({ page: 1, ...request }));
  const square = (doc) => doc.rect(100, 100, 50, 50).fill("#ff0000");

  it("draws a crop at full size, with its marks", async () => {
    const marks = [{ bbox: [160, 110, 190, 140], color: "#0000ff", style: "highlight" }];
    const image = await loadImage((await render(square, { crop: [100, 100, 200, 150], maxPixels: 400, marks })).data);
    expect([image.width, image.height]).toEqual([400, 200]);
    const context = createCanvas(400, 200).getContext("2d");
    context.drawImage(image, 0, 0);
    const colourAt = (x) => [...context.getImageData(x, 100, 1, 1).data.slice(0, 3)];
    expect([199, 200, 300].map(colourAt)).toEqual([
      [255, 0, 0],
      [255, 255, 255],
      [141, 141, 255],
    ]);
  });

  it("shrinks a picture until it fits maxBytes", async () => {
    const busy = (doc) => doc.fontSize(6).text("Check the level of the oil. ".repeat(600));
    const picture = await render(busy, { maxPixels: 800, maxBytes: 20_000 });
    expect(picture.mimeType).toBe("image/jpeg");
    expect(picture.data.length).toBeLessThanOrEqual(20_000);
  });

  it("keeps to maxPixels on a huge page", async () => {
    const image = await loadImage((await render(square, { maxPixels: 500 }, { size: [1e6, 100] })).data);
    expect([image.width, image.height]).toEqual([500, 1]);
  });

  it("refuses a crop that is off the page", async () => {
    await expect(render(square, { crop: [700, 0, 800, 50], maxPixels: 100 })).rejects.toThrow(
      "within [0, 0, 612, 792]",
    );
  });
});
