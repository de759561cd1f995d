// Finds safety messages: first the framed ones, whose frame shows where they end, then those in the running text.
import type { Box } from "../../manual/box.js";
import type { Warning } from "../../manual/element.js";
import { splitHeading, startsItem, startsWithBullet, stepMarker } from "../../text/markers.js";
import { hasAlertSign, namesHazard, opensNote, type Signal, signalOf, urgesCare } from "../../text/signal-words.js";
import { boundsOf, centreY, containsCentre, height, overlapX, overlapY, width } from "../geometry/box.js";
import type { PageGeometry, Word } from "../geometry/page-geometry.js";
import { type Run, readFlow } from "./flow.js";
import { frameFinder } from "./frames.js";
import { isParagraph, type Paragraph, paragraphsOf } from "./paragraphs.js";

export interface FoundWarning {
  bbox: Box;
  words: Word[];
  warning: Pick<Warning, "severity" | "signal" | "text">;
}

/** A frame with more words than this surrounds the page or a chapter's text, not a warning. */
const MAX_FRAMED_WORDS = 350;
/** A larger gap between two paragraphs ends an unframed warning. */
const MAX_GAP_EM = 2;
/** A frame that reaches further than this below its text was not drawn for that text. */
const MAX_FRAME_PADDING_EM = 6;
/** A safety sign beside text has a size in this range, and is roughly square. */
const MIN_ICON_PT = 8;
const MAX_ICON_PT = 56;
const MAX_ICON_ASPECT = 1.5;
/** The sign stands within this distance to the left of its text, and level with it by at least this much. */
const ICON_REACH_EM = 4;
const ICON_OVERLAP_EM = 1 / 3;
/** The paragraphs of one warning differ less than this in font size. */
const SAME_SIZE_EM = 0.1;
/** A paragraph that begins further left than this is outside the warning. */
const MAX_OUTDENT_EM = 0.5;
/** A smaller gap between two paragraphs is line spacing, so they belong together. */
const LINE_GAP_EM = 0.5;
/** Shorter text that ends in a full stop is a label or a title. */
const MIN_SENTENCE_CHARS = 26;

/** A glyph of a symbol font, which may be the safety sign. */
const SYMBOL = /^[\p{Co}\uFFFD]/u;

const iconsOf = ({ images, drawings }: PageGeometry): Box[] =>
  [...images, ...drawings].filter((box) => {
    const [short, long] = [Math.min(width(box), height(box)), Math.max(width(box), height(box))];
    return short >= MIN_ICON_PT && long <= MAX_ICON_PT && long <= MAX_ICON_ASPECT * short;
  });

const hasIcon = (box: Box, em: number, icons: Box[]): boolean =>
  icons.some(
    (icon) =>
      overlapY(icon, box) > ICON_OVERLAP_EM * em && icon[0] < box[0] + em && box[0] - icon[2] < ICON_REACH_EM * em,
  );

export function findFramedWarnings(runs: Run[], page: PageGeometry): FoundWarning[] {
  const icons = iconsOf(page);
  const found: FoundWarning[] = [];
  const taken = new Set<Run>();
  const bySignal = runs.filter(({ text }) => signalOf(text));
  const bySign = runs.filter(
    ({ text, bbox }) =>
      hasAlertSign(text) || namesHazard(text) || SYMBOL.test(text) || hasIcon(bbox, height(bbox), icons),
  );
  if (!bySignal.length && !bySign.length) return [];
  const framesAround = frameFinder(page);
  for (const opener of [...bySignal, ...bySign]) {
    if (taken.has(opener)) continue;
    // Rules above and below text are common, so they count as a frame only with a signal word or a sign.
    const marked =
      signalOf(opener.text) ?? (hasAlertSign(opener.text) || hasIcon(opener.bbox, height(opener.bbox), icons));
    const { boxes, bands } = framesAround(opener.bbox);
    for (const frame of marked ? [...boxes, ...bands] : boxes) {
      const inside = runs.filter((run) => !taken.has(run) && containsCentre(frame, run.bbox));
      const warning = framesOneWarning(opener, inside, frame) ? readFramed(opener, inside) : undefined;
      if (!warning) continue;
      for (const run of inside) taken.add(run);
      found.push({ bbox: frame, words: inside.flatMap((run) => run.words), warning });
      break;
    }
  }
  return found;
}

/** Whether the frame holds one warning: `opener` is above or left of all its other text, and is its only lone signal word. */
function framesOneWarning(opener: Run, inside: Run[], frame: Box): boolean {
  const others = inside.filter((run) => run !== opener && /[\p{L}\p{N}]{2}/u.test(run.text));
  const first =
    others.every(({ bbox }) => bbox[3] > centreY(opener.bbox)) || others.every(({ bbox }) => bbox[0] >= opener.bbox[2]);
  const filled = frame[3] - boundsOf(inside)[3] < MAX_FRAME_PADDING_EM * height(opener.bbox);
  const count = inside.reduce((sum, { words }) => sum + words.length, 0);
  return first && filled && count <= MAX_FRAMED_WORDS && !others.some(({ text }) => signalOf(text)?.rest === "");
}

function readFramed(opener: Run, inside: Run[]): FoundWarning["warning"] | undefined {
  const signalAlone = signalOf(opener.text)?.rest === "";
  const paragraphs = readFlow(inside.filter((run) => !signalAlone || run !== opener).flatMap((run) => run.words));
  const text = paragraphs.map((paragraph) => paragraph.text).join("\n");
  const signal = signalOf(signalAlone ? opener.text : text);
  if (signal) {
    const body = signalAlone ? text : signal.rest;
    return /\p{L}{2}/u.test(body) ? warningOf(signal, body) : undefined;
  }
  const lead = paragraphs[0]?.text ?? "";
  const readsAsWarning =
    namesHazard(lead) || (isSentence(lead) && (urgesCare(text) || paragraphs.every(({ bold }) => bold)));
  return hasAlertSign(text) || (readsAsWarning && !opensNote(text) && isSentence(text))
    ? warningOf(undefined, text)
    : undefined;
}

const isSentence = (text: string): boolean => /[.!。](?:\s|$)/.test(text) && text.length >= MIN_SENTENCE_CHARS;

function warningOf(signal: Signal | undefined, words: string): FoundWarning["warning"] {
  const text = words.replace(SYMBOL, "").trim();
  return { severity: signal?.severity ?? "warning", signal: signal?.printed, text };
}

/** The flow, with the paragraphs of each unframed warning joined into one item. */
export function gatherWarnings<Block extends { bbox: Box }>(
  flow: (Paragraph | Block)[],
  page: PageGeometry,
): (Paragraph | Block | FoundWarning)[] {
  const icons = iconsOf(page);
  const gathered: (Paragraph | Block | FoundWarning)[] = [];
  for (let index = 0; index < flow.length; index++) {
    const item = flow[index] as Paragraph | Block;
    const parts = isParagraph(item) && opensWarning(item, icons) ? warningParagraphs(item, flow.slice(index + 1)) : [];
    const signal = parts[0] && signalOf(parts[0].text);
    const text = [signal?.rest ?? parts[0]?.text, ...rewrapped(parts.slice(1))].join("\n").trim();
    if (!text) gathered.push(item);
    else {
      gathered.push({
        bbox: boundsOf(parts),
        words: parts.flatMap(({ words }) => words),
        warning: warningOf(signal, text),
      });
      index += parts.length - 1;
    }
  }
  return gathered;
}

/** A warning is often narrower than its column, so its lines are joined again against its own margin. */
const rewrapped = (parts: Paragraph[]): string[] =>
  paragraphsOf(parts.flatMap(({ words }) => words)).map(({ text }) => text);

function opensWarning({ text, bbox, size, bold }: Paragraph, icons: Box[]): boolean {
  if (signalOf(text)) return true;
  if (hasAlertSign(text)) return isSentence(text);
  return (
    hasIcon(bbox, size, icons) &&
    !startsItem(text) &&
    !opensNote(text) &&
    isSentence(text) &&
    (bold ? urgesCare(text) : namesHazard(text))
  );
}

/** The paragraphs of the unframed warning that `opener` begins. */
function warningParagraphs<Block>(opener: Paragraph, following: (Paragraph | Block)[]): Paragraph[] {
  const parts = [opener];
  const signalAlone = signalOf(opener.text)?.rest === "";
  for (const next of following) {
    if (!isParagraph(next)) break;
    const hasText = !signalAlone || parts.length > 1;
    if (hasText && (signalOf(next.text) || opensNote(next.text))) break;
    const last = parts.at(-1) as Paragraph;
    const gap = next.bbox[1] - last.bbox[3];
    if (gap < -last.size || gap > MAX_GAP_EM * Math.max(last.size, next.size)) break;
    const first = signalAlone ? parts[1] : opener;
    if (first && (overlapX(first.bbox, next.bbox) <= 0 || !continuesWarning(first, last, next, signalAlone))) break;
    parts.push(next);
  }
  return parts;
}

/** Whether `next` is more of the warning whose text runs from `first` to `last`, perhaps under a lone signal word. */
function continuesWarning(first: Paragraph, last: Paragraph, next: Paragraph, underSignal: boolean): boolean {
  const em = first.size;
  // A signal word that hangs in the margin covers all the text that is indented beside it.
  if (first.text.includes("\t")) return next.bbox[0] >= first.indent - MAX_OUTDENT_EM * em;
  // The size or the left edge changes only between a warning's title and its text.
  if (Math.abs(next.size - em) > SAME_SIZE_EM * em || next.bbox[0] < first.bbox[0] - MAX_OUTDENT_EM * em)
    return !isSentence(first.text) && first === last && underSignal && !startsItem(next.text);
  // A numbered paragraph is a step or a heading outside the warning, unless the warning introduces a list.
  if (stepMarker(next.text) || /[-.]/.test(splitHeading(next.text).number))
    return last.text.endsWith(":") || (last !== first && !!stepMarker(last.text));
  if (last.text.endsWith(":") || (startsWithBullet(next.text) && (underSignal || last !== first))) return true;
  const isHeading = next.bold && !isSentence(next.text);
  const close = next.bbox[1] - last.bbox[3] < LINE_GAP_EM * em;
  return !isHeading && (close || (first.bold && next.bold) || (underSignal && !isSentence(last.text)));
}
