// Text from a manual or a user, made safe to stand in Markdown. Only what could become markup is escaped,
// because an agent reads the raw reply and copies codes such as p1120[0] or GPIO_2 out of it.

/** Control, direction-override, zero-width and tag characters: a reader cannot see them, so they can hide words. */
const INVISIBLE = /(?![\t\n\r\u200c\u200d])[\p{Cc}\p{Cf}]/gu;
/** An underscore after a letter or a digit can only close emphasis, and none is ever opened. */
const MARKUP = /[\\`*]|(?<![\p{L}\p{N}])_|<(?=[a-zA-Z/!?])|\](?=[(:])|~(?=~)|&(?=#?\w+;)/gu;
const ESCAPE = /\\([\\`*_<\]~&#>=-])/g;
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

/** The text on one line. */
export function inline(text: string): string {
  return text.replace(/\s+/g, " ").replace(INVISIBLE, "").trim().replace(MARKUP, "\\$&");
}

/** The text as a block quote. Every line begins with ">", so none can pose as the reply's own words. */
export function quote(text: string): string {
  return text
    .split(LINE_BREAK)
    .map(inline)
    .filter(Boolean)
    .map((line) => `> ${line.replace(/^(?=#+(\s|$)|>|[-=]+$)/, "\\")}`)
    .join("\n");
}

/** Takes out the escapes that `inline` and `quote` put in, for a place where Markdown is not read. */
export function withoutEscapes(markdown: string): string {
  return markdown.replace(ESCAPE, "$1");
}
