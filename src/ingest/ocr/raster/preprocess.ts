import type { Box } from "../../../manual/box.js";
import type { Fill, Rule } from "../../geometry/page-geometry.js";
import type { GreyImage } from "../../pdf/document.js";
import { evenOut } from "./background.js";
import { invertDarkBands } from "./bands.js";
import { type Blob, blobsOf, eraseBlob, rowRuns } from "./blobs.js";
import { liftBrokenRules } from "./broken-rules.js";
import { blurCells, screenedCells } from "./halftone.js";
import { erase, INK_LEVEL, PX_PER_PT } from "./image.js";
import { liftRules } from "./rules.js";
import { measureSkew, straighten } from "./skew.js";

/** A page made ready for reading, with what was taken off it. All measures are in pixels. */
export interface CleanScan {
  /** Straight, black on white, without rules or specks. */
  image: GreyImage;
  /** How far the page was turned clockwise before it was straightened, in radians. */
  skew: number;
  rules: Rule[];
  fills: Fill[];
  blobs: Blob[];
}

/** The full stop of 6-point print covers about half a square point. */
const MAX_SPECK_PX = 0.3 * PX_PER_PT ** 2;

/** Takes over the image. `known` are boxes to leave out, such as words that the text layer already has. */
export function cleanScan(scan: GreyImage, known: readonly Box[] = []): CleanScan {
  const skew = measureSkew(scan);
  for (const box of known) erase(scan, box);
  const straight = skew === 0 ? scan : straighten(scan, skew);
  const first = separate({ ...straight, data: straight.data.slice() });
  const screened = screenedCells(first.blobs);
  const { image, blobs, ...lifted } = screened.length > 0 ? separate(blurCells(straight, screened)) : first;
  for (const blob of blobs) if (blob.pixels <= MAX_SPECK_PX) eraseBlob(image, blob);
  return { ...lifted, image, skew, blobs: blobs.filter((blob) => blob.pixels > MAX_SPECK_PX) };
}

/** Takes the shading and the rules off the image, and finds the blobs that are left. */
function separate(image: GreyImage): Omit<CleanScan, "skew"> {
  const shades = [...invertDarkBands(image), ...evenOut(image)];
  const fills = shades.map(({ bbox, grey }) => ({ bbox, color: `#${grey.toString(16).padStart(2, "0").repeat(3)}` }));
  const solid = liftRules(image);
  const withBroken = blobsOf(rowRuns(image, INK_LEVEL));
  const broken = liftBrokenRules(image, withBroken);
  const blobs = broken.length > 0 ? blobsOf(rowRuns(image, INK_LEVEL)) : withBroken;
  return { image, rules: [...solid, ...broken], fills, blobs };
}
