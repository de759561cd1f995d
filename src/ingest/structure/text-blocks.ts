import type { Element, TextBlock } from "../../manual/element.js";
import { type ElementType, elementId } from "../../manual/element-base.js";
import { contentOf } from "../../manual/page.js";
import { union } from "../geometry/box.js";
import { startsItem } from "../layout/markers.js";
import type { Setting } from "../layout/paragraphs.js";
import { joinWrapped, runsOn } from "./running-on.js";
import { absorb, isBody, type Sheet, samePath } from "./sheet.js";

/** A block is cited and highlighted as a whole, so it stays about as long as a third of a page. */
const MAX_BLOCK_CHARS = 1200;
/** Paragraphs further apart than this are separate matters. */
const MAX_GAP_EM = 4;
/** Notes are set smaller than this share of the body. */
const FOOTNOTE_SIZE = 0.92;
/** Notes to the running text begin below this share of the page. */
const FOOT_SHARE = 0.72;
const FOOTNOTE_MARK = /^(?:[*†‡§¹²³⁴⁵⁶⁷⁸⁹]|\^|\(?\d{1,2}[.)]\s)/;

/** Small print that begins with a mark, under a table or figure or at the foot of the page. */
export function markFootnotes({ page, settings }: Sheet, bodySize: number): void {
  const content = contentOf(page);
  const isSmall = (element: Element): boolean =>
    isBody(element) && (settings.get(element)?.size ?? bodySize) < FOOTNOTE_SIZE * bodySize;
  const foot = content.findLastIndex((element) => !isSmall(element));
  content.forEach((element, index) => {
    const before = content[index - 1];
    if (!before || !isBody(element) || !isSmall(element) || !FOOTNOTE_MARK.test(element.text)) return;
    const attached =
      before.type === "text_block" ? before.role === "footnote" : before.type === "table" || before.type === "figure";
    if (attached || (index > foot && foot >= 0 && (content[foot + 1] as Element).bbox[1] > FOOT_SHARE * page.height))
      element.role = "footnote";
  });
}

/** Joins paragraphs that follow each other down a column, or run on into the next, into blocks. */
export function mergeParagraphs({ page, settings }: Sheet): void {
  const betweenSteps = new Set(
    page.elements.flatMap((element) =>
      element.type === "procedure" ? element.steps.flatMap((step) => step.preceded_by ?? []) : [],
    ),
  );
  const merged: Element[] = [];
  for (const element of page.elements) {
    const last = merged.at(-1);
    const [above, setting] = [last && settings.get(last), settings.get(element)];
    const free = last && !betweenSteps.has(last.id) && !betweenSteps.has(element.id);
    const text =
      free && above && setting && isBody(last) && isBody(element) && joinedText(last, above, element, setting);
    if (!text) merged.push(element);
    else {
      Object.assign(last, { text, bbox: union([last.bbox, element.bbox]) });
      absorb(last, element);
      settings.set(last, setting);
    }
  }
  page.elements = merged;
}

function joinedText(block: TextBlock, above: Setting, next: TextBlock, setting: Setting): string | undefined {
  if (!samePath(block, next)) return undefined;
  if (setting.bbox[1] < above.bbox[1]) {
    return !startsItem(next.text) && runsOn(block.text, next.text, above)
      ? joinWrapped(block.text, next.text)
      : undefined;
  }
  const near = setting.bbox[1] - above.bbox[3] < MAX_GAP_EM * above.size;
  return near && block.text.length + next.text.length <= MAX_BLOCK_CHARS ? `${block.text}\n${next.text}` : undefined;
}

/** Gives the elements their lasting ids, now that none will be joined or change its type. */
export function numberElements({ page }: Sheet): void {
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
