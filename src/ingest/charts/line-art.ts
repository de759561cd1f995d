// Charts are traced in a picture of the page without its text. There a line is the same whether the PDF draws it as a
// stroke, a thin rectangle or a part of an image, and what is clipped or painted over is gone.
import type { Box } from "../../manual/box.js";
import { isConnectorKey } from "../../manual/chart.js";
import { contains, grow, overlapArea, overlapX, union } from "../geometry/box.js";
import type { PageGeometry } from "../geometry/page-geometry.js";
import { type Run, runsOf } from "../layout/flow.js";
import type { GreyImage, PdfDocument } from "../pdf/document.js";
import { hasOppositeAnswers, isAnswer, isQuestion, MIN_SENTENCE_WORDS } from "./cues.js";
import { PX_PER_PT } from "./ink.js";

/** The size of A2. A larger sheet would take hundreds of megabytes to trace. */
const MAX_PAGE_PT2 = 2_100_000;
/** The outline of a question's diamond, or an arrowhead near its box, is within this distance of its last line. */
const QUESTION_REACH_PT = 60;
/** The ring of a connector is within this distance of its key, and the line to its first step no longer than this. */
const CONNECTOR_PT = 20;
const ENTRY_LINE_PT = 90;
const MAX_CONNECTORS = 2;

/** The page without its text, if its words suggest a flow chart. Other pages are spared the rendering. */
export async function readLineArt(pdf: PdfDocument, page: PageGeometry): Promise<GreyImage | undefined> {
  if (page.width * page.height > MAX_PAGE_PT2 || !mayHoldChart(page)) return undefined;
  // A page with a damaged image is still read, and its chart is then a drawing like any other.
  return pdf.renderLineArt(page.page, PX_PER_PT).catch(() => undefined);
}

export function mayHoldChart(page: PageGeometry): boolean {
  if (!page.rules.length && !page.drawings.length && !page.images.length) return false;
  if (!page.words.some(({ text }) => isQuestion(text) || isAnswer(text) || isConnectorKey(text))) return false;
  const runs = runsOf(page.words.filter(({ hidden }) => !hidden));
  const isAmongShapes = ({ bbox }: Run): boolean =>
    [page.drawings, page.images].some((shapes) =>
      shapes.some((shape) => overlapArea(grow(bbox, QUESTION_REACH_PT), shape) > 0),
    );
  return (
    hasOppositeAnswers(runs.map(({ text }) => text)) ||
    runs.some((run) => isQuestion(run.text) && isAmongShapes(run)) ||
    mayContinueChart(runs, page.drawings)
  );
}

/** Whether a lone key in a small shape has a sentence under it. The callouts of a drawing come in greater numbers. */
function mayContinueChart(runs: Run[], drawings: Box[]): boolean {
  const isRinged = ({ bbox }: Run): boolean =>
    contains(union(drawings.filter((curve) => contains(grow(bbox, CONNECTOR_PT), curve))), bbox);
  const isOverSentence = ({ bbox: key }: Run): boolean =>
    runs.some(
      ({ bbox, words }) =>
        words.length >= MIN_SENTENCE_WORDS &&
        overlapX(key, bbox) > 0 &&
        bbox[1] > key[3] &&
        bbox[1] - key[3] < ENTRY_LINE_PT,
    );
  const keys = runs.filter((run) => isConnectorKey(run.text) && isRinged(run));
  return keys.length <= MAX_CONNECTORS && keys.some(isOverSentence);
}
