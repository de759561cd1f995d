// One number as it is written, in either convention of decimal mark.

const VULGAR = "[¼-¾⅐-⅞]";
const FRACTION = String.raw`\d{1,2}[/⁄](?:2|3|4|8|16|32|64)(?!\d|[.,/]\d)`;
const GROUPED = String.raw`[1-9]\d{0,2}(?:[ \u00a0\u2009\u202f'’]\d{3})+(?![\d/])(?:[.,]\d+)?`;

/** The source of a pattern for a number with no sign. */
export const NUMERAL = String.raw`(?:\d+[ -])?${FRACTION}|(?:\d+ ?)?${VULGAR}|${GROUPED}|\d+(?:[.,]\d+)*|\.\d+`;

export type DecimalMark = "." | ",";

export function decimalMarkOf(language: string): DecimalMark {
  try {
    return new Intl.NumberFormat(language).format(0.5).includes(",") ? "," : ".";
  } catch {
    return ".";
  }
}

/** The value of a numeral; undefined for what only looks like one, such as 2.3.3 or 12/4. `mark` settles "1,500". */
export function numeralValue(numeral: string, mark: DecimalMark): number | undefined {
  const text = numeral.replace(new RegExp(VULGAR), (sign) => ` ${sign.normalize("NFKC")}`).trim();
  const [, whole = "0", over, under] = /^(?:(\d+)[ -]+)?(\d+)[/⁄](\d+)$/.exec(text) ?? [];
  if (over) return Number(over) < Number(under) ? Number(whole) + Number(over) / Number(under) : undefined;
  const figures = text.replace(/[^\d.,]/g, "");
  const readings = [read(figures, mark), read(figures, mark === "." ? "," : ".")];
  return readings.find((value) => value !== undefined);
}

function read(figures: string, mark: DecimalMark): number | undefined {
  const separator = mark === "." ? "," : ".";
  const [whole = "", decimals = "0", ...more] = figures.split(mark);
  const wellGrouped = /^(?:\d*|[1-9]\d{0,2}(?:[.,]\d{3})+)$/.test(whole);
  if (more.length || !wellGrouped || !/^\d+$/.test(decimals)) return undefined;
  return Number(`${whole.replaceAll(separator, "")}.${decimals}`);
}
