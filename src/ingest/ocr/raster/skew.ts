import type { GreyImage } from "../../pdf/document.js";
import { blankImage, sample } from "./image.js";

const DEGREE = Math.PI / 180;
/** A sheet feeder leaves a page at most this crooked. */
const MAX_SKEW = 8 * DEGREE;
/** Less than this moves the end of a line by under half a point. */
const MIN_SKEW = 0.05 * DEGREE;
/** A drop in brightness over two pixels that marks the edge of a letter or a line. */
const EDGE_CONTRAST = 70;
const MAX_EDGE_POINTS = 20_000;
/** Lining up must beat the page as it is by this much, or a drawing's slanted lines could turn a straight page. */
const MIN_GAIN = 1.05;

/** How far the page's lines are turned clockwise, in radians. Text on its side lines up in columns instead. */
export function measureSkew(image: GreyImage): number {
  const [rows, columns] = [edgePoints(image, true), edgePoints(image, false)];
  const bins = new Int32Array(2 * (image.width + image.height));
  const alignment = (angle: number, binPx: number): number =>
    peakiness(rows, Math.tan(angle), binPx, bins) + peakiness(columns, -Math.tan(angle), binPx, bins);
  const best = (centre: number, reach: number, step: number, binPx: number): number => {
    const steps = Math.round(reach / step);
    const angles = Array.from({ length: 2 * steps + 1 }, (_, index) => centre + (index - steps) * step);
    const scores = angles.map((angle) => alignment(angle, binPx));
    return angles[scores.indexOf(Math.max(...scores))] ?? 0;
  };
  const skew = best(best(0, MAX_SKEW, DEGREE / 4, 6), DEGREE / 4, DEGREE / 50, 1);
  return Math.abs(skew) >= MIN_SKEW && alignment(skew, 1) > MIN_GAIN * alignment(0, 1) ? skew : 0;
}

/** Points where ink ends, going down or going right, as pairs of (along the edge, across it). */
function edgePoints({ width, height, data }: GreyImage, goingDown: boolean): number[] {
  const points: number[] = [];
  const [stepX, stepY, next] = goingDown ? [8, 1, 2 * width] : [1, 8, 2];
  for (let y = 0; y < height - 2; y += stepY) {
    for (let x = 0, at = y * width; x < width - 2; x += stepX, at += stepX) {
      if ((data[at + next] as number) - (data[at] as number) > EDGE_CONTRAST)
        points.push(goingDown ? x : y, goingDown ? y : x);
    }
  }
  const keep = Math.ceil(points.length / 2 / MAX_EDGE_POINTS);
  return points.filter((_, index) => (index >> 1) % keep === 0);
}

/** Is highest when the points fall on few lines of this slope. */
function peakiness(points: readonly number[], slope: number, binPx: number, bins: Int32Array): number {
  bins.fill(0);
  let sum = 0;
  for (let index = 0; index < points.length; index += 2) {
    const bin = (((points[index + 1] as number) - (points[index] as number) * slope) / binPx + bins.length / 4) | 0;
    sum += bins[bin] as number;
    bins[bin] = (bins[bin] as number) + 1;
  }
  return sum;
}

/** Turns the image back about its centre. */
export function straighten(image: GreyImage, skew: number): GreyImage {
  const { width, height } = image;
  const straight = blankImage(width, height);
  const [cos, sin] = [Math.cos(skew), Math.sin(skew)];
  for (let y = 0; y < height; y++) {
    const startX = (width / 2) * (1 - cos) - (y - height / 2) * sin;
    const startY = height / 2 - (width / 2) * sin + (y - height / 2) * cos;
    for (let x = 0; x < width; x++) straight.data[y * width + x] = sample(image, startX + x * cos, startY + x * sin);
  }
  return straight;
}
