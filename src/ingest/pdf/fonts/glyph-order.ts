// A font that does not say what its glyphs mean is often still in the order of ASCII, from another starting number.
// The glyphs' widths show whether it is, and from where: an "i" is narrow and an "m" wide in every text face.
import type { LoadedFont } from "../pdfjs/evaluator.js";

/** What to add to a glyph's number: nothing, or the offsets of TrueType, of CFF and of converted Type 1 fonts. */
const OFFSETS = [0, 29, 31, 32];
/** Fewer glyphs could fit by chance. */
const MIN_FITTING_GLYPHS = 8;

/** The least and greatest width of some characters, in thousandths of the font's size. */
const WIDTHS: [RegExp, number, number][] = [
  [/[ .,:;ijl]/, 150, 370],
  [/[ftrI()-]/, 220, 460],
  [/[mwMW]/, 640, 1100],
  [/[a-z\d]/, 380, 660],
  [/[A-HKLN-Z]/, 450, 850],
];

/** The place of a glyph in its font: its code in a composite font, or the number in a name such as "g36". */
export function glyphNumber({ composite, differences }: LoadedFont["font"], code: number): number | undefined {
  const named = /^(?:g|glyph|gid)(\d+)$/.exec(differences?.[code] ?? "")?.[1];
  return named ? Number(named) : composite ? code : undefined;
}

/** The one offset that takes the font's glyph numbers to characters of fitting widths, if there is just one. */
export function asciiOffset(font: LoadedFont["font"]): number | undefined {
  const glyphs = Object.entries(font.widths ?? {}).flatMap(([code, width]) => {
    const number = glyphNumber(font, Number(code));
    return number !== undefined && number < 0x7f && width > 0 ? [{ number, width }] : [];
  });
  const fitting = OFFSETS.filter((offset) => {
    const verdicts = glyphs.flatMap(({ number, width }) => {
      const range = WIDTHS.find(([characters]) => characters.test(String.fromCharCode(number + offset)));
      return range ? [width >= range[1] && width <= range[2]] : [];
    });
    return verdicts.length >= MIN_FITTING_GLYPHS && verdicts.every(Boolean);
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}
