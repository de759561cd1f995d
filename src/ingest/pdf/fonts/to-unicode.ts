import type { FontGlyph, LoadedFont } from "../pdfjs/evaluator.js";
import { asciiOffset, glyphNumber } from "./glyph-order.js";
import { ADOBE_SIGNS, type SymbolFont, symbolFontNamed } from "./symbol-fonts.js";

/** Stands for a glyph whose meaning the file does not give. */
const UNKNOWN = "\ufffd";
/** Where Windows puts the 256 codes of a symbol font. */
const PRIVATE_PAGE = 0xf000;
/** In a TrueType font, the glyph that is the space. */
const SPACE_GLYPH = 3;
/** The longest ligature or emoji. */
const MAX_GLYPH_LETTERS = 4;

/** Ligatures, Arabic and vertical presentation forms, and CJK radicals that stand in for their ideographs. */
const PRESENTATION_FORMS = /[\u2f00-\u2fdf\ufb00-\ufdff\ufe10-\ufe19\ufe30-\ufe4f\ufe70-\ufefc]/g;

type Font = LoadedFont["font"];

/** What each glyph of a font says: " " for any blank, "" for nothing, and U+FFFD when that cannot be known. */
export function spellerOf(font: Font, name: string, declaresMeanings: boolean): (glyph: FontGlyph) => string {
  const symbols = symbolFontNamed(name);
  // For a glyph that has no meaning in the file, pdf.js reports its code as if that were one.
  const hasMeanings = declaresMeanings || font.toUnicode?.constructor.name === "ToUnicodeMap";
  let offset: { value?: number } | undefined;
  const byOrder = (number: number): string | undefined => {
    offset ??= { value: asciiOffset(font) };
    const code = number + (offset.value ?? Number.NaN);
    return offset.value === 0 || (code >= 0x20 && code < 0x7f) ? String.fromCharCode(code) : undefined;
  };
  const spell = (glyph: FontGlyph): string => {
    const { unicode, originalCharCode: code } = glyph;
    const isMapped = hasMeanings && unicode !== UNKNOWN && font.toUnicode?.has(code);
    const number = glyphNumber(font, code);
    // Some producers give a dingbat's number as its meaning.
    const echoesNumber = symbols && !symbols.hasLatinSigns && unicode.charCodeAt(0) === number;
    if (number !== undefined && (!isMapped || echoesNumber)) {
      const guess = symbols ? symbols.byNumber.get(number) : byOrder(number);
      return guess ?? (number === SPACE_GLYPH && !font.vertical ? " " : UNKNOWN);
    }
    const hex = isMapped ? undefined : /^[xX]([2-7][\dA-F])$/.exec(font.differences?.[code] ?? "")?.[1];
    return hex ? String.fromCharCode(Number.parseInt(hex, 16)) : signOf(glyph, symbols);
  };
  const known = new Map<number, string>();
  return (glyph) => {
    const text = known.get(glyph.originalCharCode) ?? tidy(spell(glyph));
    known.set(glyph.originalCharCode, text);
    return text;
  };
}

/**
 * A file may say what a stretch of glyphs stands for. That could be anything, so it is believed only where it names an
 * unknown glyph or mends the case, as it does for fonts whose capitals and small capitals are mapped alike.
 */
export function applyActualText(glyphs: readonly { text: string }[], actualText: string): void {
  const letters = glyphs.length === 1 ? [actualText] : [...actualText];
  if (letters.length !== glyphs.length) return;
  glyphs.forEach((glyph, index) => {
    const actual = tidy(letters[index] ?? "");
    const namesIt = glyph.text === UNKNOWN && actual.length <= MAX_GLYPH_LETTERS;
    if (namesIt || actual.toLowerCase() === glyph.text.toLowerCase()) glyph.text = actual;
  });
}

function signOf({ unicode, originalCharCode }: FontGlyph, symbols: SymbolFont | undefined): string {
  const reported = unicode.length === 1 ? unicode.charCodeAt(0) : Infinity;
  const code = reported >= PRIVATE_PAGE && reported <= PRIVATE_PAGE + 0xff ? reported - PRIVATE_PAGE : reported;
  if (code === 0x20) return " ";
  if (!symbols || code > 0xff) return ADOBE_SIGNS.get(reported) ?? unicode;
  // "×" reported for another code is the sign itself, though the font keeps a different one at that code.
  if (/[¬®©µ×÷·]/.test(unicode) && originalCharCode !== code && symbols.hasLatinSigns) return unicode;
  return symbols.byCode.get(code) ?? UNKNOWN;
}

function tidy(text: string): string {
  if (/^\s+$/.test(text)) return " ";
  return text
    .replace(PRESENTATION_FORMS, (form) => form.normalize("NFKC"))
    .replaceAll("\u00ad", "-")
    .replace(/[\p{Cf}\s]/gu, "")
    .replace(/[\p{Cc}\p{Co}\p{Cs}\uffff\ufffe]/gu, UNKNOWN)
    .normalize("NFC");
}
