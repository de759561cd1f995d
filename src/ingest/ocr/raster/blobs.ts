// Connected-component labelling on run-length encoded rows.
import type { Box } from "../../../manual/box.js";
import type { GreyImage } from "../../pdf/document.js";
import { erase } from "./image.js";

/** Dark pixels side by side in row `at`, up to but without `to`. */
export interface Run {
  at: number;
  from: number;
  to: number;
}

/** A connected component of ink: a letter, a speck, a line or a drawing. */
export interface Blob {
  bbox: Box;
  runs: Run[];
  /** How many pixels of ink it has. */
  pixels: number;
}

/** The runs darker than `level` and at least `shortest` long, row by row. */
export function rowRuns({ width, height, data }: GreyImage, threshold: number, minLength = 1): Run[] {
  const runs: Run[] = [];
  for (let at = 0; at < height; at++) {
    const row = at * width;
    // Testing every `minLength`th pixel is enough to hit every run that is long enough.
    for (let x = minLength - 1; x < width; x += minLength) {
      if ((data[row + x] as number) >= threshold) continue;
      let from = x;
      while (from > 0 && (data[row + from - 1] as number) < threshold) from--;
      while (x < width && (data[row + x] as number) < threshold) x++;
      if (x - from >= minLength) runs.push({ at, from, to: x });
    }
  }
  return runs;
}

/** The same down the columns, so `at` is an x. */
export function columnRuns({ width, height, data }: GreyImage, threshold: number, minLength: number): Run[] {
  const runs: Run[] = [];
  for (let at = 0; at < width; at++) {
    for (let y = minLength - 1; y < height; y += minLength) {
      if ((data[y * width + at] as number) >= threshold) continue;
      let from = y;
      while (from > 0 && (data[(from - 1) * width + at] as number) < threshold) from--;
      while (y < height && (data[y * width + at] as number) < threshold) y++;
      if (y - from >= minLength) runs.push({ at, from, to: y });
    }
  }
  return runs;
}

/** Groups runs that touch at an edge or a corner (8-connectivity), by union-find. They must be in raster order. */
export function connectedComponents(runs: readonly Run[]): Blob[] {
  const parent = Int32Array.from(runs.keys());
  const rootOf = (index: number): number => {
    let root = index;
    while (parent[root] !== root) root = parent[root] = parent[parent[root] as number] as number;
    return root;
  };
  // The first run of the row above that can still touch the current one.
  let above = 0;
  runs.forEach((run, index) => {
    const endsBeforeRun = ({ at, to }: Run): boolean => at < run.at - 1 || (at < run.at && to < run.from);
    while (endsBeforeRun(runs[above] as Run)) above++;
    for (let other = above; (runs[other] as Run).at < run.at && (runs[other] as Run).from <= run.to; other++) {
      parent[rootOf(index)] = rootOf(other);
    }
  });
  const blobs = new Map<number, Blob>();
  runs.forEach((run, index) => {
    const root = rootOf(index);
    const blob = blobs.get(root) ?? { bbox: [run.from, run.at, run.to, run.at], runs: [], pixels: 0 };
    if (blob.runs.push(run) === 1) blobs.set(root, blob);
    blob.pixels += run.to - run.from;
    blob.bbox[0] = Math.min(blob.bbox[0], run.from);
    blob.bbox[2] = Math.max(blob.bbox[2], run.to);
    blob.bbox[3] = run.at + 1;
  });
  return [...blobs.values()];
}

/** Whitens a blob with the grey fringe around it, in an image whose corner is at (left, top) on the page. */
export function eraseBlob(image: GreyImage, { runs }: Blob, left = 0, top = 0): void {
  for (const { at, from, to } of runs) erase(image, [from - left - 1, at - top - 1, to - left + 1, at - top + 2]);
}
