// Finds where on its page each bookmark's section begins.
import { type Element, elementText, isFurniture } from "../../manual/element.js";
import { oneLine, squash } from "../../manual/wording.js";
import { splitHeading } from "../layout/markers.js";
import type { Bookmark } from "../pdf/document.js";
import type { Sheet } from "./sheet.js";

export interface Anchor {
  title: string;
  level: number;
  /** The section's first element; absent when the section begins at the foot of the page, or on an empty one. */
  element?: Element;
  /** Whether that element is the section's heading. */
  printed: boolean;
}

/** A bookmark's target lies up to a line under the top of its heading. */
const TARGET_SLACK_PT = 14;
/** Figures and tables are bookmarked too, but nothing stands under them. */
const NO_SECTION =
  /^(?:fig(?:ure|ura|\.)?|table(?:au)?|tabelle|tab(?:la|ella|\.)|abb(?:ildung|\.)|bild|[图表])\s*[A-Z]?-?\d/i;
const FILE_NAME = /\.(?:pdf|docx?|fm|book|indd)$/i;

/** The anchors of each page. None when the bookmarks are broken: most lead nowhere, or to pages without their titles. */
export function anchorBookmarks(sheets: Sheet[], bookmarks: Bookmark[]): Map<Sheet, Anchor[]> {
  const anchors = new Map<Sheet, Anchor[]>();
  const sections = bookmarks.filter(
    ({ title }) => squash(title) && !NO_SECTION.test(title.trim()) && !FILE_NAME.test(title),
  );
  let confirmed = 0;
  let checked = 0;
  for (const bookmark of sections) {
    const sheet = sheets[(bookmark.page ?? 0) - 1];
    if (sheet?.page.kind !== "unread") checked++;
    if (!sheet) continue;
    const onPage = anchors.get(sheet) ?? [];
    const anchor = anchorOf(bookmark, sheet, onPage);
    anchors.set(sheet, [...onPage, anchor]);
    if (anchor.printed || isOnPage(bookmark.title, sheet)) confirmed++;
  }
  return confirmed >= checked / 4 ? anchors : new Map();
}

function isOnPage(title: string, { page }: Sheet): boolean {
  return squash(page.elements.map(elementText).join("")).includes(squash(splitHeading(title).title));
}

function anchorOf({ title: raw, level, top }: Bookmark, { page }: Sheet, earlier: Anchor[]): Anchor {
  const title = oneLine(raw);
  const content = page.elements.filter((element) => !isFurniture(element));
  const distance = ({ bbox }: Element): number => Math.abs(bbox[1] - (top ?? 0));
  const [heading] = content
    .filter((element) => !earlier.some((anchor) => anchor.printed && anchor.element === element))
    .filter((element) => element.type === "text_block" && isTitle(element.text, title))
    .sort((a, b) => distance(a) - distance(b));
  if (heading) return { title, level, element: heading, printed: true };
  const after = content.slice(Math.max(0, content.indexOf(earlier.at(-1)?.element as Element)));
  return {
    title,
    level,
    element: after.find(({ bbox }) => bbox[3] > (top ?? 0) + TARGET_SLACK_PT / 2),
    printed: false,
  };
}

/** A bookmark may leave out its heading's number, or the end of a long heading; a heading may wrap. */
function isTitle(text: string, title: string): boolean {
  if (text.length > 2 * title.length + 30) return false;
  const [printed, wanted] = [squash(text), squash(title)];
  if (printed === wanted || squash(splitHeading(oneLine(text)).title) === squash(splitHeading(title).title))
    return true;
  const [short, long] = printed.length < wanted.length ? [printed, wanted] : [wanted, printed];
  return long.startsWith(short) && short.length >= Math.max(12, long.length / 2);
}
