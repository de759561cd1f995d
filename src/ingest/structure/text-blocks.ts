// The last steps for a page's text: marking footnotes, merging paragraphs into blocks, and giving the final ids.
import type { Element, TextBlock } from "../../manual/element.js";
import { type ElementType, elementId } from "../../manual/element-base.js";
import { contentOf } from "../../manual/page.js";
import { startsItem, startsWithFootnoteMark } from "../../text/markers.js";
import { union } from "../geometry/box.js";
import type { Typography } from "../layout/paragraphs.js";
import { continuesSentence, joinWrapped } from "./cut-sentences.js";
import { isBody, mergeProvenance, samePath, type WorkingPage } from "./working-page.js";

/** A block is cited and highlighted as a whole, so it stays about as long as a third of a page. */
const MAX_BLOCK_CHARS = 1200;
/** Paragraphs further apart than this are not merged. */
const MAX_GAP_EM = 4;
/** A footnote's font is smaller than this share of the body text's. */
const FOOTNOTE_SIZE_SHARE = 0.92;
/** Footnotes to the running text begin below this share of the page's height. */
const FOOT_SHARE = 0.72;

/** A footnote is small print that begins with a mark, under a table or figure or at the foot of the page. */
export function markFootnotes({ page, typographies }: WorkingPage, bodySize: number): void {
  const content = contentOf(page);
  const isSmall = (element: Element): boolean =>
    isBody(element) && (typographies.get(element)?.size ?? bodySize) < FOOTNOTE_SIZE_SHARE * bodySize;
  const lastNormal = content.findLastIndex((element) => !isSmall(element));
  const smallPrintAtFoot = lastNormal >= 0 && (content[lastNormal + 1]?.bbox[1] ?? 0) > FOOT_SHARE * page.height;
  content.forEach((element, index) => {
    const before = content[index - 1];
    if (!before || !isBody(element) || !isSmall(element) || !startsWithFootnoteMark(element.text)) return;
    const attached =
      before.type === "text_block" ? before.role === "footnote" : before.type === "table" || before.type === "figure";
    if (attached || (smallPrintAtFoot && index > lastNormal)) element.role = "footnote";
  });
}

/** Joins paragraphs that follow each other down a column, or that continue a sentence in the next column, into blocks. */
export function mergeParagraphs({ page, typographies }: WorkingPage): void {
  const betweenSteps = new Set(
    page.elements.flatMap((element) =>
      element.type === "procedure" ? element.steps.flatMap((step) => step.preceded_by ?? []) : [],
    ),
  );
  const merged: Element[] = [];
  for (const element of page.elements) {
    const last = merged.at(-1);
    const [above, typography] = [last && typographies.get(last), typographies.get(element)];
    // A step refers by id to the paragraphs before it, so those stay as they are.
    const mergeable = last && !betweenSteps.has(last.id) && !betweenSteps.has(element.id);
    const text =
      mergeable &&
      above &&
      typography &&
      isBody(last) &&
      isBody(element) &&
      joinedText(last, above, element, typography);
    if (!text) merged.push(element);
    else {
      Object.assign(last, { text, bbox: union([last.bbox, element.bbox]) });
      mergeProvenance(last, element);
      typographies.set(last, typography);
    }
  }
  page.elements = merged;
}

function joinedText(block: TextBlock, above: Typography, next: TextBlock, typography: Typography): string | undefined {
  if (!samePath(block, next)) return undefined;
  const inNextColumn = typography.bbox[1] < above.bbox[1];
  if (inNextColumn) {
    return !startsItem(next.text) && continuesSentence(block.text, next.text, above)
      ? joinWrapped(block.text, next.text)
      : undefined;
  }
  const near = typography.bbox[1] - above.bbox[3] < MAX_GAP_EM * above.size;
  return near && block.text.length + next.text.length <= MAX_BLOCK_CHARS ? `${block.text}\n${next.text}` : undefined;
}

/** Gives the elements their final ids, now that none will be joined or change its type. */
export function numberElements({ page }: WorkingPage): void {
  const counts: Partial<Record<ElementType, number>> = {};
  const renamed = new Map<string, string>();
  for (const element of page.elements) {
    const ordinal = (counts[element.type] ?? 0) + 1;
    counts[element.type] = ordinal;
    renamed.set(element.id, elementId(element.type, page.page, ordinal));
    element.id = elementId(element.type, page.page, ordinal);
  }
  for (const step of page.elements.flatMap((element) => (element.type === "procedure" ? element.steps : []))) {
    step.preceded_by &&= step.preceded_by.flatMap((id) => renamed.get(id) ?? []);
  }
}
