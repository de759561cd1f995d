// What the text of a cell looks like, whatever the language.
import type { Word } from "../geometry/page-geometry.js";

import { share } from "../statistics.js";

const MAX_VALUE_CHARS = 40;

/** Cheap, and good enough to judge a cell by; `textOf` gives the text that is kept. */
export const roughText = (words: readonly Word[]): string =>
  words.length === 1 ? (words[0] as Word).text : words.map((word) => word.text).join(" ");

export const cellText = (cell: { words: readonly Word[] } | undefined): string => roughText(cell?.words ?? []);

/** A number, a measure, a code or a mark for "none": what stands on one line and does not wrap. */
export function isValue(text: string): boolean {
  if (text.length > MAX_VALUE_CHARS) return false;
  if (!/\d/.test(text)) return /^([-–—−*x×✓✔●○•.…]{1,3}|n\/?a|n\.a\.)$/i.test(text);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const leadsWithFigure = !text.includes(" ") || /^\P{L}*\d/u.test(text);
  // One long word may be its unit. Before the figure, words must be few: "SAE 40", "ca. 100 kg".
  return leadsWithFigure ? count(/\p{L}{4,}/gu) <= 1 : 2 * count(/\d/g) >= count(/\p{L}/gu);
}

export const isBullet = (text: string): boolean => /^[-–—•·∙▪■□◆◇●○◦►▶➢➤→⇒✓☑☐❑*\ufffd\p{Co}]$/u.test(text);

/** "3.", "(b)", "iv)", "2.1": what numbers a step, a note or a heading. */
export const isListMark = (text: string): boolean =>
  isBullet(text) ||
  /^(\(?(\d{1,3}|[a-z]|[ivx]{1,4})[.)]|\[\d{1,3}\]|[a-z]?\d{0,2}[-.]\d{1,2}\.|(step|schritt|étape|paso) \d+[.:]?)$/i.test(
    text,
  );

export const isBold = (words: readonly Word[]): boolean => share(words, (word) => word.bold) > 0.6;

export const startsInLowerCase = (text: string): boolean => /^\p{Ll}(?![\p{Lu}\d.)])/u.test(text);

/** Whether the line cannot be the end of its cell. */
export const breaksOff = (text: string): boolean =>
  /(\S[-‐\u00ad]|[,/&(]|\b(and|or|of|to|the|for|with|in|by|und|oder|der|et|ou|de|y))$/i.test(text) &&
  !/^\S{1,2}$/.test(text);

/** The word that heads a safety message or a note. */
export const isSignalWord = (text: string): boolean =>
  /^\W*(danger|warning|caution|notice|notes?|important|attention|gefahr|warnung|vorsicht|achtung|hinweis|avertissement|remarque|peligro|advertencia|precaución|aviso|nota|pericolo|avvertenza|attenzione|危险|警告|注意)\W*$/i.test(
    text,
  );

/** "2.3", "B-4." at the start of a text. */
export const SECTION_NUMBER = /^([A-Z]|\d{1,2})([.-]\d{1,3})+\.?( |$)/;

export const hasWord = (text: string): boolean => /\p{L}{3}|\p{Lo}/u.test(text);
