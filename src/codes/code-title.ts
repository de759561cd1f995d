// The few words that name a code in a list.
import { pageLines } from "../manual/lines.js";
import type { Page } from "../manual/page.js";
import { kindOf } from "../text/codes/kinds.js";
import { isUnspaced } from "../text/scripts.js";
import { captionOf } from "./captions.js";
import type { Occurrence } from "./occurrences.js";

const MAX_TITLE_CHARS = 80;
/** An index, a list of variants or other codes of the same entry, and then the mark that leads to the name. */
const AFTER_CODE = /^(?:\[[^\]]*\]|<[^>]*>|\s?\([^)]{0,8}\)|[.…]+\d+|[:/]\w+|\*)*[\s:.,)\]–—-]*/;

/** "Name:" is a label, and "register" in "CTRL register" no title. */
const isLabel = (text: string): boolean => text.endsWith(":") || kindOf(text) !== undefined;

const isPhrase = (text: string): boolean =>
  !isLabel(text) &&
  (/(?<![\p{L}\d])\p{L}\p{Ll}{2,}(?![\p{L}\d])|\p{L}{3}[ ,]+\p{L}{3}/u.test(text) || isUnspaced(text));

/** The words beside the code, else the nearest cell that has words, else the line under it. Empty when there are none. */
export function codeTitle({ line, col, code }: Occurrence, page: Page): string {
  const cells = line.row?.values ?? [];
  const own = cells.find((cell) => cell.col === col)?.text ?? line.text.slice(captionOf(line)?.start);
  const at = own.indexOf(code);
  const beside = at < 0 ? [] : [own.slice(at + code.length).replace(AFTER_CODE, ""), nameBefore(own.slice(0, at))];
  // Of two cells equally near, the one that follows the code is its name.
  const distance = (other: number): number => Math.abs(other - (col ?? 0) - 0.25);
  const others = cells
    .filter((cell) => cell.col !== col)
    .sort((a, b) => distance(a.col) - distance(b.col))
    .map(({ text }) => text);
  const texts = [...beside, ...others];
  const title = texts.find(isPhrase) ?? texts.find((text) => /\p{L}{4}/u.test(text) && !isLabel(text));
  return shortened(title ?? (line.kind === "row" ? "" : firstPhraseUnder(line, page)));
}

const nameBefore = (text: string): string => /^(.*\S)\s?[(（]\s?$/.exec(text)?.[1] ?? "";

/** In a box of labels and values, that is the first value with words. */
function firstPhraseUnder(line: Occurrence["line"], page: Page): string {
  const lines = pageLines(page);
  const under = lines.slice(lines.indexOf(line) + 1);
  const next = under.find((other) => other.kind !== "heading" || other.element.type !== "table");
  const text = next?.kind === "heading" ? "" : (next?.row?.values.at(-1)?.text ?? next?.text ?? "");
  return isPhrase(text) ? text : "";
}

function shortened(text: string): string {
  const title = text.replace(/\s+/g, " ").trim();
  return title.length <= MAX_TITLE_CHARS ? title : `${title.slice(0, MAX_TITLE_CHARS).replace(/\s\S{0,20}$/, "")} …`;
}
