// Rendering and tracing a page costs twenty times as much as reading it, so its words and shapes must suggest a chart.
import type { Box } from "../../manual/box.js";
import { isConnectorKey } from "../../manual/chart.js";
import { contains, grow, height, overlapArea, overlapX, overlapY, union } from "../geometry/box.js";
import type { PageGeometry } from "../geometry/page-geometry.js";
import { type Run, runsOf } from "../layout/flow.js";
import { findTables } from "../tables/find-tables.js";
import { boxOf } from "../tables/ruled/rules.js";
import { hasOppositeAnswers, isAnswer, isQuestion, MIN_SENTENCE_WORDS } from "./cues.js";

/** The outline of a question's diamond, or an arrowhead near its box, is within this distance of its last line. */
const QUESTION_REACH_PT = 60;
/** An answer stands this near to its line, and the key of a connector to its ring. */
const LINE_REACH_PT = 20;
/** Answers with a smaller gap than this between them, one under the other, are a column of a list. */
const LIST_GAP_EM = 1;
/** The line from a connector to its first step is no longer than this. */
const ENTRY_LINE_PT = 90;
/** The callouts of a drawing come in greater numbers than connectors do. */
const MAX_CONNECTORS = 2;

export function mayHoldChart(page: PageGeometry): boolean {
  if (!page.rules.length && !page.drawings.length && !page.images.length) return false;
  if (!page.words.some(({ text }) => isQuestion(text) || isAnswer(text) || isConnectorKey(text))) return false;
  const runs = runsOf(page.words.filter(({ hidden }) => !hidden));
  return asksAmongShapes(runs, page) || answersBesideLines(runs, page) || startsAtConnector(runs, page);
}

const isNear = (box: Box, shapes: Box[], reach: number): boolean =>
  shapes.some((shape) => overlapArea(box, grow(shape, reach)) > 0);

function asksAmongShapes(runs: Run[], { drawings, images }: PageGeometry): boolean {
  // A query in a command language, such as STAT:OPER?, is no question.
  const questions = runs.filter(({ text }) => isQuestion(text) && /\s|\p{Ll}|\p{Lo}/u.test(text));
  return questions.some(({ bbox }) => isNear(bbox, [...drawings, ...images], QUESTION_REACH_PT));
}

/** Most pages with a "yes" and a "no" have them in a table or a list, and those with Y and N in a wiring diagram. */
function answersBesideLines(runs: Run[], page: PageGeometry): boolean {
  const areOpposite = (answers: Run[]): boolean => hasOppositeAnswers(answers.map(({ text }) => text));
  const answers = runs.filter(({ text }) => isAnswer(text) && !/^[a-z]$/i.test(text));
  if (!areOpposite(answers)) return false;
  const isListed = ({ bbox }: Run): boolean =>
    answers.some(
      ({ bbox: other }) =>
        other !== bbox && overlapX(bbox, other) > 0 && overlapY(bbox, other) > -LIST_GAP_EM * height(bbox),
    );
  const shapes = [...page.drawings, ...page.images, ...page.rules.map(boxOf)];
  const beside = answers.filter((answer) => !isListed(answer) && isNear(answer.bbox, shapes, LINE_REACH_PT));
  if (!areOpposite(beside)) return false;
  const tabled = new Set(findTables(page).flatMap(({ words }) => words));
  return areOpposite(beside.filter(({ words }) => !words.some((word) => tabled.has(word))));
}

/** Whether a line runs down from a lone key in a ring to a sentence. */
function startsAtConnector(runs: Run[], { drawings, rules }: PageGeometry): boolean {
  const isRinged = ({ bbox }: Run): boolean =>
    contains(union(drawings.filter((curve) => contains(grow(bbox, LINE_REACH_PT), curve))), bbox);
  const isUnder = (key: Box, box: Box, reach: number): boolean =>
    box[0] < key[2] && box[2] > key[0] && box[1] > key[3] && box[1] - key[3] < reach;
  const leadsToSentence = ({ bbox: key }: Run): boolean =>
    rules.some((rule) => rule.direction === "vertical" && isUnder(key, boxOf(rule), LINE_REACH_PT)) &&
    runs.some(({ bbox, words }) => words.length >= MIN_SENTENCE_WORDS && isUnder(key, bbox, ENTRY_LINE_PT));
  const keys = runs.filter(({ text }) => isConnectorKey(text));
  const entries = keys.filter(leadsToSentence).filter(isRinged);
  return entries.length > 0 && keys.filter(isRinged).length <= MAX_CONNECTORS;
}
