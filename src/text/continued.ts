// How manuals say that a table goes on, in the main European languages.
const CONTINUED =
  "continued|continues|continuation|cont['’]?d\\.?|cont\\.|concluded|fortsetzung|fortgesetzt|forts\\.|suite|à suivre|continuación|continúa|continua|continuazione|segue|continuação|vervolg|fortsättning|fortsat|jatkuu|jatkoa|ciąg dalszy|cd\\.|pokračování|folytatás|продолжение|συνέχεια|续表?|続き";

/** In brackets, at the end, or leading a short line: not the "continued operation" of ordinary prose. */
const MARK = new RegExp(
  `[(\\[（]\\s*(?:${CONTINUED})(?!\\p{L})[^)\\]）]{0,30}[)\\]）]|(?:^|[\\s,:–—-]+)(?:${CONTINUED})[.…]*\\s*$`,
  "iu",
);
const POINTER = new RegExp(
  `^\\W*(?:(?:table|tabelle)\\s+)?(?:${CONTINUED})\\s+(?:\\S+\\s+){0,3}(?:page|seite|página|pagina|overleaf|suivante|siguiente|successiva|précédente|anterior)\\W*$`,
  "iu",
);

export const saysContinued = (text: string): boolean => MARK.test(text) || POINTER.test(text);

/** The caption or heading as it stood on the first page. Empty when the text says nothing else. */
export const withoutContinued = (text: string): string => (POINTER.test(text) ? "" : text.replace(MARK, "").trim());

/** Whether the text says "continued on next page" and no more. */
export const onlySaysContinued = (text: string): boolean =>
  saysContinued(text) && !/[\p{L}\p{N}]/u.test(withoutContinued(text));
