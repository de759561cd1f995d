// Draws flow charts with pdfkit, in the ways that different programs do, and reads them back.
import { assembleManual } from "../../../src/ingest/assemble.js";
import { readLineArt } from "../../../src/ingest/charts/line-art.js";
import { draftPage } from "../../../src/ingest/layout/draft-page.js";
import { writePdf } from "../../support/pdf.js";
import { withPdf } from "../pdf/pages.js";

export const PAGE = { size: [380, 340], margin: 0 };
const SIZE = 8;
const [HALF_WIDTH, HALF_HEIGHT] = [50, 18];

export function write(doc, text, x, y, color = "black") {
  doc.fontSize(SIZE).fillColor(color);
  doc.text(text, x - doc.widthOfString(text) / 2, y - 0.4 * SIZE, { lineBreak: false });
}

export const SHAPES = {
  box: (doc, x, y) => doc.rect(x - HALF_WIDTH, y - HALF_HEIGHT, 2 * HALF_WIDTH, 2 * HALF_HEIGHT),
  rounded: (doc, x, y) => doc.roundedRect(x - HALF_WIDTH, y - HALF_HEIGHT, 2 * HALF_WIDTH, 2 * HALF_HEIGHT, 12),
  diamond: (doc, x, y) =>
    doc.polygon([x - HALF_WIDTH, y], [x, y - HALF_HEIGHT], [x + HALF_WIDTH, y], [x, y + HALF_HEIGHT]),
};

/** Draws a step around its centre, and returns the middles of its sides. */
export function step(doc, text, x, y, { action = "box", question = "diamond", fill, border = "black", ...style } = {}) {
  const shape = SHAPES[text.endsWith("?") ? question : action];
  if (style.shadow && shape) shape(doc, x + 3, y + 3).fill("#777");
  if (fill) shape?.(doc, x, y).fill(fill);
  if (style.dashedBoxes) doc.dash(4, { space: 2 });
  if (border) shape?.(doc.lineWidth(style.weight ?? 0.75), x, y).stroke(border);
  write(doc.undash(), text, x, y, style.textColor);
  const [dx, dy] = shape ? [HALF_WIDTH, HALF_HEIGHT] : [doc.widthOfString(text) / 2 + 4, 8];
  return { top: [x, y - dy], bottom: [x, y + dy], left: [x - dx, y], right: [x + dx, y] };
}

export function connector(doc, key, x, y) {
  write(doc.lineWidth(0.75).circle(x, y, 9).stroke("black"), key, x, y);
  return { top: [x, y - 9], bottom: [x, y + 9] };
}

function drawLine(doc, points, { line, weight = 0.75, lineColor = "black" }) {
  doc.lineWidth(weight).moveTo(...points[0]);
  if (line === "curved" && points.length > 2) doc.bezierCurveTo(...points[1], ...points.at(-2), ...points.at(-1));
  else for (const point of points.slice(1)) doc.lineTo(...point);
  if (line === "dashed") doc.dash(3, { space: 2 });
  doc.stroke(lineColor).undash();
}

function drawBars(doc, points) {
  points.slice(1).forEach(([x, y], index) => {
    const [fromX, fromY] = points[index];
    const [left, top] = [Math.min(x, fromX) - 0.4, Math.min(y, fromY) - 0.4];
    doc.rect(left, top, Math.abs(x - fromX) + 0.8, Math.abs(y - fromY) + 0.8).fill("black");
  });
}

/** A line through the points. Its label stands by the first stretch, or on it. */
export function arrow(doc, points, label, style = {}) {
  const { head = "filled", headSize = 6, labels = "beside", lineColor = "black" } = style;
  const [[x, y], [beforeX, beforeY]] = points.toReversed();
  const length = Math.hypot(x - beforeX, y - beforeY);
  const [dx, dy] = [((x - beforeX) / length) * headSize, ((y - beforeY) / length) * headSize];
  const shaft = head === "filled" || head === "hollow" ? [...points.slice(0, -1), [x - dx, y - dy]] : points;
  (style.line === "bars" ? drawBars : drawLine)(doc, shaft, style);
  const [left, right] = [0.45, -0.45].map((side) => [x - dx + side * dy, y - dy - side * dx]);
  if (head === "filled") doc.polygon(left, [x, y], right).fill(lineColor);
  if (head === "hollow") doc.polygon(left, [x, y], right).stroke(lineColor);
  if (head === "open") drawLine(doc, [left, [x, y], right], { ...style, line: "plain" });
  if (!label) return;
  const [[startX, startY], [nextX, nextY]] = points;
  const [atX, atY] = [0.6 * startX + 0.4 * nextX, 0.6 * startY + 0.4 * nextY];
  const half = doc.fontSize(SIZE).widthOfString(label) / 2 + 2;
  if (labels !== "beside") doc.rect(atX - half, atY - 5, 2 * half, 10).fill("white");
  if (labels === "boxed") doc.rect(atX - half, atY - 5, 2 * half, 10).stroke("black");
  if (labels !== "beside") write(doc, label, atX, atY);
  else if (startX === nextX) write(doc, label, atX + half + 2, atY);
  else write(doc, label, atX, atY - 8);
}

/** The pages that `draw` makes, as an ingest reads them. */
export async function readPages(draw, options = {}) {
  return withPdf(await writePdf(draw, { ...PAGE, ...options }), async (pdf) => {
    const drafts = [];
    for (let page = 1; page <= pdf.pageCount; page++) {
      const geometry = await pdf.geometry(page);
      drafts.push(draftPage(geometry, await readLineArt(pdf, geometry)));
    }
    return assembleManual(await pdf.metadata(), drafts, { fileName: "pump.pdf", windowSize: 3 }).pages;
  });
}

export const chartsOn = ({ elements }) => elements.filter(({ chart }) => chart);

export const readChart = async (draw, options) => chartsOn((await readPages(draw, options))[0])[0]?.chart;

/** Every branch as "from | label | to", in alphabetical order. */
export const branchesOf = (chart = []) =>
  chart.flatMap(({ text, next }) => next.map(({ label, to }) => `${text} | ${label} | ${chart[to - 1].text}`)).sort();
