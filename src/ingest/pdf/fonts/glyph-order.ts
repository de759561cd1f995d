// A font with no ToUnicode map often still has its glyphs in the order of ASCII, starting from another glyph id.
// The glyphs' widths show whether it has, and the offset: an "i" is narrow and an "m" wide in every text typeface.
import type { PdfjsFont } from "../pdfjs/evaluator.js";

/** From glyph id to ASCII code: no offset, or that of TrueType, of CFF or of converted Type 1 fonts. */
const OFFSETS = [0, 29, 31, 32];
/** Fewer glyphs could fit by chance. */
const MIN_FITTING_GLYPHS = 8;

/** The least and greatest width of some characters, in thousandths of the font's size. */
const WIDTHS: [characters: RegExp, min: number, max: number][] = [
  [/[ .,:;ijl]/, 150, 370],
  [/[ftrI()-]/, 220, 460],
  [/[mwMW]/, 640, 1100],
  [/[a-z\d]/, 380, 660],
  [/[A-HKLN-Z]/, 450, 850],
];

/** A glyph's index in its font: its character code in a composite font, or the number in a name such as "g36". */
export function glyphIdOf({ composite, differences }: PdfjsFont, code: number): number | undefined {
  const named = /^(?:g|glyph|gid)(\d+)$/.exec(differences?.[code] ?? "")?.[1];
  return named ? Number(named) : composite ? code : undefined;
}

/** The one offset that takes the font's glyph ids to characters of fitting widths, if there is just one. */
export function findAsciiOffset(font: PdfjsFont): number | undefined {
  const glyphs = Object.entries(font.widths ?? {}).flatMap(([code, width]) => {
    const glyphId = glyphIdOf(font, Number(code));
    return glyphId !== undefined && glyphId < 0x7f && width > 0 ? [{ glyphId, width }] : [];
  });
  const fitting = OFFSETS.filter((offset) => {
    const fits = glyphs.flatMap(({ glyphId, width }) => {
      const range = WIDTHS.find(([characters]) => characters.test(String.fromCharCode(glyphId + offset)));
      return range ? [width >= range[1] && width <= range[2]] : [];
    });
    return fits.length >= MIN_FITTING_GLYPHS && fits.every(Boolean);
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}
