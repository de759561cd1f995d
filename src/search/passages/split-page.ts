// Cuts a page into passages. A search cuts the stored page again and finds each passage's vector by its position, so
// a stored page must always be cut the same way. test/store/formats/passages.test.ts holds us to that.

import type { Element } from "../../manual/element.js";
import { ownTitle } from "../../manual/lines.js";
import type { Page } from "../../manual/page.js";
import { contentOf } from "../../manual/page.js";
import { withoutContinued } from "../../text/continued.js";
import { fold, lettersAndDigits } from "../../text/fold.js";
import { enrichmentLines, passageLines } from "./element-lines.js";
import type { PassageLine } from "./passage-line.js";

/** Lines of one kind that stand together under the same headings. */
export interface LineGroup {
  type: Element["type"];
  /** Outermost first, ending with the table's or flow chart's own title. */
  headings: string[];
  lines: PassageLine[];
}

/** About 70 words or 90 tokens: short enough to be about one thing, long enough that headings add little. */
const PASSAGE_CHARS = 420;
/** A passage this long ends where a paragraph or a row of prose does, since the next one is about something else. */
const SHORT_PASSAGE_CHARS = 160;
const PROSE_CHARS = 60;

export function splitPage(page: Page): LineGroup[] {
  const content = contentOf(page);
  const printed = content.filter((element, at) => !headsWhatFollows(element, content.slice(at + 1, at + 4)));
  return [...groupLines(printed.flatMap(passageLines), page), ...groupLines(content.flatMap(enrichmentLines), page)];
}

function groupLines(lines: PassageLine[], page: Page): LineGroup[] {
  const groups: LineGroup[] = [];
  let chars = 0;
  for (const line of lines) {
    const { type } = line.element;
    const headings = headingsOver(line.element, page);
    const last = groups.at(-1);
    const room = startsSubject(line, last?.lines.at(-1)) ? SHORT_PASSAGE_CHARS : PASSAGE_CHARS - line.text.length / 2;
    if (last?.type === type && last.headings.join() === headings.join() && chars <= room) {
      last.lines.push(line);
      chars += line.text.length;
    } else {
      groups.push({ type, headings, lines: [line] });
      chars = line.text.length;
    }
  }
  return groups;
}

function startsSubject(line: PassageLine, before: PassageLine | undefined): boolean {
  if (line.place) {
    const { values } = line.place.row;
    return (
      values[0]?.text !== before?.place?.row.values[0]?.text && values.some(({ text }) => text.length > PROSE_CHARS)
    );
  }
  const { element } = line;
  return element !== before?.element && "text" in element && element.text.length > SHORT_PASSAGE_CHARS;
}

/** A heading with text under it is matched as the context of that text, and gets no passage of its own. */
function headsWhatFollows(element: Element, following: Element[]): boolean {
  if (element.type !== "text_block" || element.role !== "heading") return false;
  const letters = (text: string): string => lettersAndDigits(fold(withoutContinued(text)));
  const own = letters(element.text);
  return following.some(({ heading_path }) => heading_path.some((heading) => letters(heading).includes(own)));
}

function headingsOver(element: Element, page: Page): string[] {
  const path = element.heading_path.length ? element.heading_path : ((page.subsection ?? page.section)?.path ?? []);
  const title = ownTitle(element);
  return [...new Set([...path, ...(title ? [title] : [])])];
}
