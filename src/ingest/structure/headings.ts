import type { TextBlock } from "../../manual/element.js";
import { withoutContinued } from "../../manual/tables/continued.js";
import { splitHeading, startsWithBullet, stepMarker } from "../layout/markers.js";
import { mainSize, type Setting } from "../layout/paragraphs.js";
import { isBody, type Sheet } from "./sheet.js";

/** Type this much larger than the body is a heading even when it is not bold. */
const LARGER = 1.15;
/** Bold type smaller than this share of the body is a label. */
const SMALLER = 0.88;
const MAX_LINES = 3;
const MAX_CHARS = 200;

/** The size of the manual's running text. */
export function bodySize(sheets: Sheet[]): number {
  return mainSize(sheets.flatMap(sizedText));
}

function sizedText({ page, settings }: Sheet): { size: number; text: string }[] {
  return page.elements.filter(isBody).flatMap((block) => {
    const size = settings.get(block)?.size;
    return size ? [{ size, text: block.text }] : [];
  });
}

export function markHeadings(sheets: Sheet[], manualBody: number): void {
  for (const sheet of sheets) {
    if (sheet.page.kind !== "content") continue;
    // Chapters of one manual can be set in different sizes, so a page with enough text has its own measure.
    const prose = sizedText(sheet).filter(({ text }) => text.length > MAX_CHARS / 2);
    const body = prose.length > 1 ? Math.max(manualBody, mainSize(prose)) : manualBody;
    for (const block of sheet.page.elements.filter(isBody)) {
      const setting = sheet.settings.get(block);
      if (setting && isHeading(block, setting, body)) block.role = "heading";
    }
  }
}

function isHeading({ text }: TextBlock, { size, bold, lines }: Setting, body: number): boolean {
  if (lines > MAX_LINES || text.length > MAX_CHARS || !/\p{L}{2}|\d{3}/u.test(text)) return false;
  if (startsWithBullet(text) || text.split("\t").length > 2) return false;
  const numbered = /[-.]/.test(splitHeading(text).number);
  if (/^\p{Ll}+(?:\s|$)/u.test(text) || /[,;]$/.test(text)) return false;
  if (/[.!。]$/.test(withoutContinued(text)) && !(numbered && bold)) return false;
  if (text.endsWith(":") && size < LARGER * body) return false;
  return size >= LARGER * body || (bold && size >= SMALLER * body);
}

/** Orders headings: the more prominent stands over the less. Size decides first, then numbering, then capitals. */
export function prominence(text: string, { size, bold }: Pick<Setting, "size" | "bold">): number {
  const { number } = splitHeading(text);
  const lettered = stepMarker(text) && !number;
  const numbering = number ? 9 - number.split(/[-.]/).length : Number(lettered ?? 0) * 2;
  const capitals = text === text.toUpperCase() && /\p{Lu}{4}/u.test(text) && !number && !/\d/.test(text);
  return Math.round(size) * 100 + numbering * 10 + Number(bold) * 2 + Number(capitals);
}
