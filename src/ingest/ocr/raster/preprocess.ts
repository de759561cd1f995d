// Prepares a scan for OCR: deskews it, and removes its shading, halftone, rules and specks.
import type { Box } from "../../../manual/box.js";
import type { Fill, Rule } from "../../geometry/page-geometry.js";
import type { GreyImage } from "../../pdf/document.js";
import { normaliseBackground } from "./background.js";
import { invertDarkBands } from "./bands.js";
import { type Blob, connectedComponents, eraseBlob, rowRuns } from "./blobs.js";
import { extractBrokenRules } from "./broken-rules.js";
import { blurTiles, findHalftoneTiles } from "./halftone.js";
import { erase, INK_THRESHOLD, PX_PER_PT } from "./image.js";
import { extractRules } from "./rules.js";
import { deskew, measureSkew } from "./skew.js";

/** A page made ready for reading, with the rules and fills that were removed from it. All measures are in pixels. */
export interface PreprocessedScan {
  /** Deskewed, black on white, without rules or specks. */
  image: GreyImage;
  /** How far the page was skewed clockwise, in radians. */
  skew: number;
  rules: Rule[];
  fills: Fill[];
  blobs: Blob[];
}

/** The full stop of 6-point print covers about half a square point. */
const MAX_SPECK_PX = 0.3 * PX_PER_PT ** 2;

/** Overwrites the image. `known` are boxes to leave out, such as words that the text layer already has. */
export function preprocess(scan: GreyImage, known: readonly Box[] = []): PreprocessedScan {
  const skew = measureSkew(scan);
  for (const box of known) erase(scan, box);
  const deskewed = skew === 0 ? scan : deskew(scan, skew);
  // Halftone shows only among the blobs, so the first pass works on a copy, and is repeated if it finds any.
  const firstPass = removeShadingAndRules({ ...deskewed, data: deskewed.data.slice() });
  const halftone = findHalftoneTiles(firstPass.blobs);
  const { image, blobs, ...removed } =
    halftone.length > 0 ? removeShadingAndRules(blurTiles(deskewed, halftone)) : firstPass;
  for (const blob of blobs) if (blob.pixels <= MAX_SPECK_PX) eraseBlob(image, blob);
  return { ...removed, image, skew, blobs: blobs.filter((blob) => blob.pixels > MAX_SPECK_PX) };
}

/** Works in place, and finds the blobs that are left. */
function removeShadingAndRules(image: GreyImage): Omit<PreprocessedScan, "skew"> {
  const shades = [...invertDarkBands(image), ...normaliseBackground(image)];
  const fills = shades.map(({ bbox, grey }) => ({ bbox, color: `#${grey.toString(16).padStart(2, "0").repeat(3)}` }));
  const solid = extractRules(image);
  const withBroken = connectedComponents(rowRuns(image, INK_THRESHOLD));
  const broken = extractBrokenRules(image, withBroken);
  const blobs = broken.length > 0 ? connectedComponents(rowRuns(image, INK_THRESHOLD)) : withBroken;
  return { image, rules: [...solid, ...broken], fills, blobs };
}
