// The white-space strategy: grows regions in each column of the page, and judges each as a grid.
import type { Box } from "../../../manual/box.js";
import { boundsOf } from "../../geometry/box.js";
import type { PageGeometry, Rule, Word } from "../../geometry/page-geometry.js";
import type { Rejection } from "../decisions.js";
import type { Grid } from "../grid.js";
import { type TextLine, textLines } from "../phrases.js";
import { isLabelledParagraphs } from "./line-kinds.js";
import { implausibleReason } from "./plausible.js";
import { growRegions } from "./regions.js";
import { textGrid } from "./text-grid.js";
import { zonesOf } from "./zones.js";

/** The box of the page's text. Where the text stops far short of the right edge, the right margin mirrors the left. */
function typeArea(page: PageGeometry): Box {
  const [left, top, right, bottom] = boundsOf(
    page.words.filter((word) => word.angle === 0 && !word.hidden && !word.slanted),
  );
  return [left, top, (page.width - right) / 2 > left ? page.width - left : right, bottom];
}

function readRegion(region: TextLine[], page: PageGeometry, rules: Rule[]): Grid | Rejection {
  if (isLabelledParagraphs(region))
    return { bbox: boundsOf(region), reason: "it is paragraphs, each with a label before it" };
  const grid = textGrid(region, rules);
  const reason = implausibleReason(grid, page, rules);
  return reason ? { bbox: grid.bbox, reason } : grid;
}

/** Each region of these words that lines up: as a grid, or why it is none. `rules` are horizontal, from top to bottom. */
export function textCandidates(page: PageGeometry, words: Word[], rules: Rule[], found: Grid[]): (Grid | Rejection)[] {
  const candidates: (Grid | Rejection)[] = [];
  const lines = textLines(words.filter((word) => word.angle === 0));
  const taken = found.map(({ bbox }) => bbox);
  if (!lines.some((line) => line.phrases.length > 1)) return candidates;
  for (const zone of zonesOf(lines, typeArea(page), rules)) {
    growRegions(zone, { pageHeight: page.height, rules, taken }, (region) => {
      const candidate = readRegion(region, page, rules);
      candidates.push(candidate);
      return "cells" in candidate;
    });
  }
  return candidates;
}
