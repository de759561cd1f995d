import type { Box } from "../../manual/box.js";
import { captionLabel, isFigureWord, leadingLabel } from "../../text/labels.js";
import { startsItem } from "../../text/markers.js";
import { boundsOf, height, overlapX, overlapY } from "../geometry/box.js";
import { textOf } from "../geometry/text.js";
import type { Run } from "./flow.js";
import { mainSize } from "./paragraphs.js";

export interface Caption {
  bbox: Box;
  runs: Run[];
  /** "Figure 3-2". */
  label: string;
  text: string;
}

/** The title stands no further from its label than this. */
const TITLE_GAP_EM = 4;
const LEADING_EM = 0.5;
const MAX_LINES = 3;

export function findCaptions(runs: Run[]): Caption[] {
  const openers = runs.filter((run) => leadingLabel(run.text)?.kind === "figure" || isFigureWord(run.text));
  const others = runs.filter((run) => !openers.includes(run));
  return openers.flatMap((opener): Caption[] => {
    const parts = captionRuns(opener, others);
    const text = textOf(parts.flatMap(({ words }) => words));
    // A wide space, as the text layer of a scan has them, leaves the label's number in the next run.
    const label = captionLabel(isFigureWord(opener.text) ? text : opener.text, "figure");
    if (!label || others.some((run) => leadsInto(run, opener))) return [];
    for (const part of parts.slice(1)) others.splice(others.indexOf(part), 1);
    return [{ bbox: boundsOf(parts), runs: parts, label, text }];
  });
}

const isUnder = (above: Run, below: Run): boolean =>
  overlapX(above.bbox, below.bbox) > 0 &&
  Math.abs(below.bbox[1] - above.bbox[3]) < LEADING_EM * height(above.bbox) &&
  Math.abs(mainSize(below.words) - mainSize(above.words)) < height(above.bbox) / 5;

/** A label at the start of a line can be the end of the sentence above it. */
const leadsInto = (run: Run, opener: Run): boolean =>
  isUnder(run, opener) && run.words.length > 3 && !/[.:!]$/.test(run.text);

function captionRuns(opener: Run, others: Run[]): Run[] {
  const angle = opener.words[0]?.angle;
  if (angle)
    return [opener, ...others.filter((run) => run.words[0]?.angle === angle && overlapX(run.bbox, opener.bbox) > 0)];
  const parts = [opener];
  const em = height(opener.bbox);
  for (const run of others
    .filter(({ bbox }) => overlapY(bbox, opener.bbox) > em / 2)
    .sort((a, b) => a.bbox[0] - b.bbox[0])) {
    const gap = run.bbox[0] - boundsOf(parts)[2];
    const untitled = parts.length === 1 && opener.words.length <= 2;
    if (gap >= 0 && gap < (untitled ? TITLE_GAP_EM : 1) * em && run.words[0]?.bold === opener.words[0]?.bold)
      parts.push(run);
  }
  for (let lines = 1; lines < MAX_LINES; lines++) {
    const last = parts.at(-1) as Run;
    const next = others.find(
      (run) => isUnder(last, run) && run.words[0]?.font === last.words[0]?.font && !parts.includes(run),
    );
    if (!next || startsItem(next.text) || /^\d+\s/.test(next.text)) break;
    parts.push(next);
  }
  return parts;
}
