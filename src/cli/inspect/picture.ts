// Draws a page's elements and the numbered decisions on its picture, with a key to the colours underneath.
import { createRequire } from "node:module";
import { createCanvas, GlobalFonts, loadImage, type SKRSContext2D } from "@napi-rs/canvas";
import { height, overlapArea, width } from "../../ingest/geometry/box.js";
import type { Box } from "../../manual/box.js";
import { type Element, isFurniture } from "../../manual/element.js";
import type { Finding } from "./collect-decisions.js";

interface Style {
  /** Its entry in the key. */
  name: string;
  color: string;
  stroke: "solid" | "dashed" | "none";
  tinted?: true;
}

/** In the order of the key. What was rejected is dashed. */
const STYLES = {
  text_block: { name: "text", color: "#1a8a34", stroke: "solid" },
  procedure: { name: "procedure", color: "#8a2be2", stroke: "solid" },
  warning: { name: "warning", color: "#d91500", stroke: "solid" },
  figure: { name: "figure", color: "#e07b00", stroke: "solid" },
  table: { name: "table", color: "#0057d9", stroke: "solid" },
  cell: { name: "text of a cell", color: "#00a0e0", stroke: "solid" },
  headerCell: { name: "header cell", color: "#0057d9", stroke: "none", tinted: true },
  rejectedTable: { name: "rejected as a table", color: "#d4009b", stroke: "dashed" },
  gutter: { name: "gutter between columns", color: "#008c86", stroke: "none", tinted: true },
  rejectedGutter: { name: "rejected as a gutter", color: "#008c86", stroke: "dashed" },
  running: { name: "header or footer", color: "#5c5c5c", stroke: "solid", tinted: true },
  rejectedRunning: { name: "rejected as header or footer", color: "#5c5c5c", stroke: "dashed" },
  unsearched: { name: "watermark or hidden text", color: "#a0a0a0", stroke: "solid" },
} satisfies Record<string, Style>;

const FINDING_STYLES: Record<Finding["topic"], { accepted: Style; rejected: Style }> = {
  table: { accepted: STYLES.table, rejected: STYLES.rejectedTable },
  columns: { accepted: STYLES.gutter, rejected: STYLES.rejectedGutter },
  margin: { accepted: STYLES.running, rejected: STYLES.rejectedRunning },
};

const FONT_FAMILY = "Inspect Sans";
const ID_FONT_PX = 14;
const KEY_FONT_PX = 20;
const LINE_PX = 2;
const DASH_PX = [9, 6];
/** A dashed box stands this far outside its subject, so that it does not hide an element's outline. */
const DASH_OFFSET_PX = 4;
const TINT_OPACITY = 0.3;
const BADGE_RADIUS_PX = 15;
const KEY_COLUMN_PX = 360;
const KEY_ROW_PX = 36;
const KEY_PADDING_PX = 20;
const SWATCH_PX = 44;

// A server may have no fonts installed, and pdf.js ships with one.
GlobalFonts.registerFromPath(
  createRequire(import.meta.url).resolve("pdfjs-dist/standard_fonts/LiberationSans-Bold.ttf"),
  FONT_FAMILY,
);

export interface Annotations {
  /** In points, as all the boxes are. */
  pageWidth: number;
  elements: Element[];
  cells: { bbox: Box; header: boolean }[];
  findings: Finding[];
}

/** A PNG of the page's picture with the annotations on it. The page keeps its place and scale. */
export async function annotate(
  picture: Uint8Array,
  { pageWidth, elements, cells, findings }: Annotations,
): Promise<Buffer> {
  const image = await loadImage(picture);
  const keyColumns = Math.max(1, Math.floor((image.width - KEY_PADDING_PX) / KEY_COLUMN_PX));
  const keyRows = Math.ceil((Object.keys(STYLES).length + 1) / keyColumns);
  const canvas = createCanvas(
    Math.max(image.width, KEY_COLUMN_PX + KEY_PADDING_PX),
    image.height + keyRows * KEY_ROW_PX + 2 * KEY_PADDING_PX,
  );
  const context = canvas.getContext("2d");
  context.drawImage(image, 0, 0);
  const inPixels = (box: Box): Box => box.map((value) => (value * image.width) / pageWidth) as Box;

  for (const { bbox, header } of cells) drawBox(context, inPixels(bbox), header ? STYLES.headerCell : STYLES.cell);
  for (const element of elements) drawElement(context, inPixels(element.bbox), element);
  // An accepted table, header or footer has been drawn as an element.
  for (const finding of findings.filter(({ topic, accepted }) => !accepted || topic === "columns"))
    drawBox(context, inPixels(finding.bbox), styleOf(finding));
  const badges: Box[] = [];
  for (const finding of findings) {
    const badge = placeBadge(inPixels(finding.bbox), finding.topic, badges, [0, 0, image.width, image.height]);
    drawBadge(context, badge, String(finding.number), styleOf(finding).color);
    badges.push(badge);
  }
  drawKey(context, [0, image.height, canvas.width, canvas.height], keyColumns);
  return canvas.encode("png");
}

const styleOf = ({ topic, accepted }: Finding): Style => FINDING_STYLES[topic][accepted ? "accepted" : "rejected"];

function drawElement(context: SKRSContext2D, box: Box, element: Element): void {
  const running = element.type === "text_block" && (element.role === "header" || element.role === "footer");
  const style = running ? STYLES.running : isFurniture(element) ? STYLES.unsearched : STYLES[element.type];
  drawBox(context, box, style);
  context.font = `${ID_FONT_PX}px "${FONT_FAMILY}"`;
  context.fillStyle = style.color;
  context.fillText(element.id, box[0], Math.max(ID_FONT_PX, box[1] - DASH_OFFSET_PX - LINE_PX));
}

function drawBox(context: SKRSContext2D, box: Box, { color, stroke, tinted }: Style): void {
  const offset = stroke === "dashed" ? DASH_OFFSET_PX : 0;
  const rectangle = [box[0] - offset, box[1] - offset, width(box) + 2 * offset, height(box) + 2 * offset] as const;
  context.save();
  context.fillStyle = context.strokeStyle = color;
  context.lineWidth = LINE_PX;
  context.setLineDash(stroke === "dashed" ? DASH_PX : []);
  if (stroke !== "none") context.strokeRect(...rectangle);
  // Multiplying tints the paper and leaves the print black.
  context.globalCompositeOperation = "multiply";
  context.globalAlpha = TINT_OPACITY;
  if (tinted) context.fillRect(...rectangle);
  context.restore();
}

/** A number stands in the top of a gutter, and outside the top right corner of any other box, clear of its print and id. */
function placeBadge(box: Box, topic: Finding["topic"], taken: Box[], page: Box): Box {
  const size = 2 * BADGE_RADIUS_PX;
  const left = Math.min(topic === "columns" ? (box[0] + box[2] - size) / 2 : box[2] + DASH_OFFSET_PX, page[2] - size);
  const top = Math.max(0, Math.min(box[1], page[3] - size));
  let badge: Box = [left, top, left + size, top + size];
  // Boxes can share a corner. Their numbers then line up along the edge: down a gutter, and leftwards on the others.
  const [stepX, stepY] = topic === "columns" ? [0, size] : [-size, 0];
  while (taken.some((other) => overlapArea(other, badge) > (size * size) / 3))
    badge = [badge[0] + stepX, badge[1] + stepY, badge[2] + stepX, badge[3] + stepY];
  return badge;
}

function drawBadge(context: SKRSContext2D, box: Box, label: string, color: string): void {
  const [x, y] = [box[0] + BADGE_RADIUS_PX, box[1] + BADGE_RADIUS_PX];
  context.save();
  context.fillStyle = color;
  context.beginPath();
  context.arc(x, y, BADGE_RADIUS_PX, 0, 2 * Math.PI);
  context.fill();
  context.fillStyle = "white";
  context.font = `${KEY_FONT_PX}px "${FONT_FAMILY}"`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.fillText(label, x, y, 2 * BADGE_RADIUS_PX);
  context.restore();
}

function drawKey(context: SKRSContext2D, area: Box, columns: number): void {
  context.fillStyle = "white";
  context.fillRect(area[0], area[1], width(area), height(area));
  context.fillStyle = "black";
  context.fillRect(area[0], area[1], width(area), LINE_PX);
  context.font = `${KEY_FONT_PX}px "${FONT_FAMILY}"`;
  context.textBaseline = "middle";
  const styles: Style[] = Object.values(STYLES);
  [...styles, undefined].forEach((style, index) => {
    const left = KEY_PADDING_PX + (index % columns) * KEY_COLUMN_PX;
    const middle = area[1] + KEY_PADDING_PX + (Math.floor(index / columns) + 0.5) * KEY_ROW_PX;
    const swatch: Box = [left, middle - KEY_FONT_PX / 2, left + SWATCH_PX, middle + KEY_FONT_PX / 2];
    if (style) drawBox(context, swatch, style);
    else drawBadge(context, [left, middle - BADGE_RADIUS_PX, left, middle], "1", "black");
    context.fillText(style?.name ?? "number of a printed reason", swatch[2] + KEY_FONT_PX / 2, middle);
  });
}
