import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { describe, expect, it } from "vitest";
import { collectDecisions } from "../../src/cli/inspect/collect-decisions.js";
import { explainDecisions } from "../../src/cli/inspect/report.js";
import { examplePdf } from "../support/example.js";
import { tempFolder } from "../support/files.js";
import { pageGeometry, words } from "../support/geometry.js";
import { writePdf } from "../support/pdf.js";
import { runCli } from "../support/product.js";
import { writeScan } from "../support/scan.js";

const LEFT =
  "Open the drain cock under the tank and let the water run out until only clean fuel is left in the glass. ";
const RIGHT = "Close the cock by hand and wipe the bowl so that a leak shows at the next daily check of the engine. ";

function drawTable(doc, top, keys) {
  [["Bolt", "Torque"], ...keys.map((key) => [key, `${key.length * 10} Nm`])].forEach((row, y) => {
    row.forEach((text, x) => {
      doc.rect(72 + x * 150, top + y * 20, 150, 20).stroke();
      doc.font(y ? "Helvetica" : "Helvetica-Bold").text(text, 76 + x * 150, top + y * 20 + 6);
    });
  });
  doc.font("Helvetica");
}

/** Page 2 has two columns, a list of contents, and a table that goes on. Steps run from page 3 to page 4. */
const CONTENT = {
  2(doc) {
    doc.text(LEFT.repeat(4), 72, 140, { width: 210 }).text(RIGHT.repeat(4), 330, 140, { width: 210 });
    ["Draining the tank", "Cleaning the bowl", "Bleeding the pump", "Checking for leaks", "Storing"].forEach(
      (title, y) => {
        doc.text(`${title} ${". ".repeat(40)}`, 72, 400 + y * 12).text(String(3 + 2 * y), 380, 400 + y * 12);
      },
    );
    drawTable(doc, 600, ["Head", "Sump", "Flywheel"]);
  },
  3(doc) {
    drawTable(doc, 140, ["Pulley", "Manifold", "Cover"]);
    doc.text("1. Drain the oil.", 72, 560).text("2. Lift the pump.", 72, 580);
  },
  4: (doc) => doc.text("3. Clean the pump.", 72, 140).text("4. Dry it.", 72, 160),
};

const writeManual = (pageCount = 5) =>
  writePdf(
    (doc) => {
      for (let page = 1; page <= pageCount; page++) {
        doc.addPage({ margin: 0 }).fontSize(10).text("Pump Handbook", 72, 30).text(`Page ${page}`, 500, 750);
        if (CONTENT[page]) CONTENT[page](doc);
        else doc.text(LEFT, 72, 300);
      }
    },
    { autoFirstPage: false },
  );

async function inspect(pdf, page, ...flags) {
  const output = join(tempFolder(), "page.png");
  return { ...(await runCli(["inspect", pdf, "--page", String(page), "--output", output, ...flags])), output };
}

/** The picture, and whether a box of it, in points, has a pixel of a colour. */
async function pictureOf(path, pageWidth = 612) {
  const image = await loadImage(readFileSync(path));
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const scale = image.width / pageWidth;
  const has = (color, box) => {
    const [left, top, right, bottom] = box.map((value) => Math.round(value * scale));
    const { data } = context.getImageData(left, top, right - left, bottom - top);
    return Buffer.from(data).includes(Buffer.from(`${color}ff`, "hex"));
  };
  return { has, heightPt: image.height / scale };
}

const REJECTED_TABLE = "d4009b";
const GUTTER = "008c86";
const RUNNING = "5c5c5c";

describe("inspect", () => {
  it("prints only the elements and the picture's path on stdout", async () => {
    const { stdout, output } = await inspect(await examplePdf(), 7);
    const lines = stdout.trimEnd().split("\n");
    expect(lines.pop()).toBe(`Wrote ${output}`);
    expect(lines.filter((line) => !/^[a-z_]+-7-\d+ \[\d+,\d+,\d+,\d+\]/.test(line))).toEqual([]);
    expect(stdout).toMatch(/^table-7-1 \[[\d,]+\] 7 rows \(1 in the header\), 5 columns, by text/m);
  });

  it("numbers each decision about the page, and gives its reason", async () => {
    const { stderr } = await inspect(await writeManual(), 2);
    expect(stderr).toMatch(/\(\d+\) +\[72,\d+,39\d,4\d\d\]: not a table \(by text\), because \w/);
    expect(stderr).toMatch(/\(\d+\) +\[72,600,372,680\]: table \(by lines\), because \w/);
    expect(stderr).toMatch(/\(\d+\) +\[2\d\d,\d+,330,2\d\d\]: gutter, because \w/);
    expect(stderr).toMatch(/\(\d+\) +"Pump Handbook": header, because 5 pages have repeated text/);
    expect(stderr).toMatch(/\(\d+\) +"Page 2": footer, because 5 pages have repeated text/);
    const numbers = [...stderr.matchAll(/^ {2}\((\d+)\)/gm)].map(([, number]) => Number(number));
    expect(numbers).toEqual(numbers.map((_, index) => index + 1));
    expect(stderr).toContain("1 to 5 of 5, as an ingest reads them");
  });

  it("explains both page breaks, with the ids that the elements end up with", async () => {
    const { stderr } = await inspect(await writeManual(), 3);
    expect(stderr.slice(stderr.indexOf("Page break"), stderr.indexOf("Pages read"))).toMatchInlineSnapshot(`
      "Page break from 2 to 3
        table-2-1 continues in table-3-1, because the header row repeats, and nothing new stands between them
        no procedure continues, because no steps were found on page 2
        no text continues, because page 2 is a table of contents

      Page break from 3 to 4
        no table continues, because page 4 has no table
        procedure-3-1 continues in procedure-4-1, because step "3." follows "2." under the same headings
        no text continues, because page 4 starts with a procedure

      "
    `);
  });

  it("gives one number to the boxes that were rejected for one reason", async () => {
    const pdf = await writePdf((doc) => doc.text("Drain the oil.", 72, 40).text("Lift the pump.", 72, 80));
    const { stderr } = await inspect(pdf, 1);
    expect(stderr).toMatch(/Headers and footers\n {2}\(1\) +"Drain the oil." and 1 more: not a header, because .*\n\n/);
  });

  it("has no page break before the first page or after the last", async () => {
    const pdf = await writeManual();
    const breaksOf = async (page) => (await inspect(pdf, page)).stderr.match(/^Page break .*/gm);
    expect([await breaksOf(1), await breaksOf(5)]).toEqual([["Page break from 1 to 2"], ["Page break from 4 to 5"]]);
  });

  it("draws rejected tables, gutters and headers where they are, and a key under the page", async () => {
    const { has, heightPt } = await pictureOf((await inspect(await writeManual(), 2)).output);
    expect([has(REJECTED_TABLE, [60, 390, 560, 470]), has(REJECTED_TABLE, [60, 480, 560, 590])]).toEqual([true, false]);
    expect([has(GUTTER, [280, 20, 330, 250]), has(GUTTER, [80, 20, 250, 250])]).toEqual([true, false]);
    expect(has(RUNNING, [60, 20, 200, 50])).toBe(true);
    expect([REJECTED_TABLE, GUTTER, RUNNING].filter((color) => !has(color, [0, 792, 612, heightPt]))).toEqual([]);
  });

  it("gives boxes as displayed on a page that lies on its side", async () => {
    const pdf = await writePdf(
      (doc) => {
        CONTENT[2](doc.fontSize(10));
        doc.page.dictionary.data.Rotate = 90;
      },
      { margin: 0 },
    );
    const { stderr, output } = await inspect(pdf, 1);
    expect(stderr).toMatch(/\[33\d,72,39\d,39\d\]: not a table/);
    expect(stderr).toMatch(/\[\d+,2\d\d,6\d\d,330\]: gutter/);
    expect((await pictureOf(output, 792)).has(REJECTED_TABLE, [325, 200, 345, 380])).toBe(true);
  });

  it("says when it read only the nearest pages, and reads them all on request", async () => {
    const pdf = await writeManual(130);
    const [nearest, all] = [await inspect(pdf, 120), await inspect(pdf, 120, "--all-pages")];
    expect(nearest.stderr).toMatch(/31 to 130 of 130\n.*--all-pages/);
    expect(all.stderr).toContain("1 to 130 of 130, as an ingest reads them");
    expect(all.stderr).toContain('"Pump Handbook": header, because 130 pages have');
  });

  it("reads the nearest pages of a scan by OCR, and says how many it left", async () => {
    const scan = await writeScan(await writeManual(), join(tempFolder(), "scan.pdf"), { pages: [2, 3, 4, 5] });
    const { stderr } = await inspect(scan, 1);
    expect(stderr).toContain("table-1-1 continues in table-2-1");
    expect(stderr).toContain('"Pump Handbook": header');
    expect(stderr).toMatch(/1 to 4 of 4; OCR was skipped on 1 of them/);
  });

  it("keeps a manual's control characters from the terminal, and names a page that could not be read", () => {
    const failed = [{ page: 2, reason: "took more than 60 s" }];
    const context = { metadata: { pageCount: 2, bookmarks: [] }, drafts: [], first: 1, last: 2, withoutOcr: 0, failed };
    const geometry = pageGeometry({ words: words("Pump\x1b[2JHandbook", 72, 30) });
    const report = explainDecisions(1, collectDecisions(geometry, context, { fileName: "", windowSize: 3 }), context);
    expect(report).toContain('"Pump [2JHandbook"');
    expect(report).toMatch(/page 2 could not be read.*took more than 60 s/s);
  });

  it("refuses a page that the file does not have", async () => {
    const { code, stderr } = await inspect(await examplePdf(), 99);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/1 to 28/)]);
  });
});
