// Skew detection by projection profiles: at the right angle, the edges of the print fall on a few straight lines.
import type { GreyImage } from "../../pdf/document.js";
import { blankImage, sampleBilinear } from "./image.js";

const DEGREE = Math.PI / 180;
/** A sheet feeder leaves a page at most this crooked. */
const MAX_SKEW = 8 * DEGREE;
/** Less than this moves the end of a line by under half a point. */
const MIN_SKEW = 0.05 * DEGREE;
/** A rise in brightness over two pixels that marks the edge of a letter or a line. */
const EDGE_CONTRAST = 70;
/** Edges are sampled at this interval along their length, and thinned to this many points, for speed. */
const EDGE_STEP_PX = 8;
const MAX_EDGE_POINTS = 20_000;
/** A coarse search over all angles, with wide bins so that it cannot step over the peak, then a fine one around it. */
const COARSE = { range: MAX_SKEW, step: DEGREE / 4, binPx: 6 };
const FINE = { range: COARSE.step, step: DEGREE / 50, binPx: 1 };
/** The best angle must score this much better than none, or a drawing's diagonals could rotate a straight page. */
const MIN_GAIN = 1.05;

/** How far the page's lines are skewed clockwise, in radians. Text on its side lines up in columns instead. */
export function measureSkew(image: GreyImage): number {
  const [rows, columns] = [edgePoints(image, true), edgePoints(image, false)];
  const bins = new Int32Array(2 * (image.width + image.height));
  const alignment = (angle: number, binPx: number): number =>
    projectionScore(rows, Math.tan(angle), binPx, bins) + projectionScore(columns, -Math.tan(angle), binPx, bins);
  const best = (centre: number, { range, step, binPx }: typeof COARSE): number => {
    const steps = Math.round(range / step);
    const angles = Array.from({ length: 2 * steps + 1 }, (_, index) => centre + (index - steps) * step);
    const scores = angles.map((angle) => alignment(angle, binPx));
    return angles[scores.indexOf(Math.max(...scores))] ?? 0;
  };
  const skew = best(best(0, COARSE), FINE);
  return Math.abs(skew) >= MIN_SKEW && alignment(skew, FINE.binPx) > MIN_GAIN * alignment(0, FINE.binPx) ? skew : 0;
}

/** Points where ink ends, going down or going right, as pairs of (along the edge, across it). */
function edgePoints({ width, height, data }: GreyImage, goingDown: boolean): number[] {
  const points: number[] = [];
  const [stepX, stepY, next] = goingDown ? [EDGE_STEP_PX, 1, 2 * width] : [1, EDGE_STEP_PX, 2];
  for (let y = 0; y < height - 2; y += stepY) {
    for (let x = 0, at = y * width; x < width - 2; x += stepX, at += stepX) {
      if ((data[at + next] as number) - (data[at] as number) > EDGE_CONTRAST)
        points.push(goingDown ? x : y, goingDown ? y : x);
    }
  }
  const keepEvery = Math.ceil(points.length / 2 / MAX_EDGE_POINTS);
  return points.filter((_, index) => (index >> 1) % keepEvery === 0);
}

/** Projects the points along this slope, and counts the pairs that share a bin. */
function projectionScore(points: readonly number[], slope: number, binPx: number, bins: Int32Array): number {
  bins.fill(0);
  let sum = 0;
  for (let index = 0; index < points.length; index += 2) {
    const bin = (((points[index + 1] as number) - (points[index] as number) * slope) / binPx + bins.length / 4) | 0;
    sum += bins[bin] as number;
    bins[bin] = (bins[bin] as number) + 1;
  }
  return sum;
}

/** Rotates the image back about its centre. */
export function deskew(image: GreyImage, skew: number): GreyImage {
  const { width, height } = image;
  const deskewed = blankImage(width, height);
  const [cos, sin] = [Math.cos(skew), Math.sin(skew)];
  for (let y = 0; y < height; y++) {
    const startX = (width / 2) * (1 - cos) - (y - height / 2) * sin;
    const startY = height / 2 - (width / 2) * sin + (y - height / 2) * cos;
    for (let x = 0; x < width; x++)
      deskewed.data[y * width + x] = sampleBilinear(image, startX + x * cos, startY + x * sin);
  }
  return deskewed;
}
