// Decides which text each glyph stands for. Many files have a ToUnicode map that is missing, incomplete or wrong.
import type { PdfjsFont, PdfjsGlyph } from "../pdfjs/evaluator.js";
import { findAsciiOffset, glyphIdOf } from "./glyph-order.js";
import { ADOBE_PRIVATE_USE, type SymbolFont, symbolFontNamed } from "./symbol-fonts.js";

/** The text of a glyph that cannot be mapped to Unicode. */
const UNKNOWN = "\ufffd";
/** Where Windows puts the 256 codes of a symbol font. */
const SYMBOL_PRIVATE_USE_START = 0xf000;
/** In a TrueType font, the glyph that is the space. */
const SPACE_GLYPH_ID = 3;
/** The longest ligature or emoji. */
const MAX_GLYPH_LETTERS = 4;

/** Ligatures, Arabic and vertical presentation forms, and CJK radicals that stand in for their ideographs. */
const PRESENTATION_FORMS = /[\u2f00-\u2fdf\ufb00-\ufdff\ufe10-\ufe19\ufe30-\ufe4f\ufe70-\ufefc]/g;

/** Returns a font's map from glyph to text: " " for any blank, "" for no text, and U+FFFD when the text is unknown. */
export function createToUnicode(
  font: PdfjsFont,
  name: string,
  hasToUnicodeEntry: boolean,
): (glyph: PdfjsGlyph) => string {
  const symbolFont = symbolFontNamed(name);
  // Without a real map, pdf.js reports a glyph's character code as if it were Unicode.
  const hasRealMap = hasToUnicodeEntry || font.toUnicode?.constructor.name === "ToUnicodeMap";
  // Computed on first use, since most fonts never need it.
  let asciiOffset: { value?: number } | undefined;

  const fromGlyphOrder = (glyphId: number): string | undefined => {
    asciiOffset ??= { value: findAsciiOffset(font) };
    if (asciiOffset.value === undefined) return undefined;
    const code = glyphId + asciiOffset.value;
    return asciiOffset.value === 0 || (code >= 0x20 && code < 0x7f) ? String.fromCharCode(code) : undefined;
  };
  const fromGlyphId = (glyphId: number): string => {
    const text = symbolFont ? symbolFont.byGlyphId.get(glyphId) : fromGlyphOrder(glyphId);
    return text ?? (glyphId === SPACE_GLYPH_ID && !font.vertical ? " " : UNKNOWN);
  };
  const decode = (glyph: PdfjsGlyph): string => {
    const { unicode, originalCharCode: code } = glyph;
    const isMapped = hasRealMap && unicode !== UNKNOWN && font.toUnicode?.has(code);
    const glyphId = glyphIdOf(font, code);
    // Some producers map each dingbat to its own glyph id.
    const mapsToOwnId = symbolFont && !symbolFont.hasLatin1Symbols && unicode.charCodeAt(0) === glyphId;
    if (glyphId !== undefined && (!isMapped || mapsToOwnId)) return fromGlyphId(glyphId);
    return (isMapped ? undefined : fromHexGlyphName(font.differences?.[code])) ?? fromCharCode(glyph, symbolFont);
  };

  const cache = new Map<number, string>();
  return (glyph) => {
    const text = cache.get(glyph.originalCharCode) ?? normaliseGlyphText(decode(glyph));
    cache.set(glyph.originalCharCode, text);
    return text;
  };
}

/**
 * Applies the ActualText of marked content to its glyphs. ActualText could be anything, so it is trusted only to name
 * an unknown glyph or to correct the case, as it does for fonts whose capitals and small capitals are mapped alike.
 */
export function applyActualText(glyphs: readonly { text: string }[], actualText: string): void {
  const letters = glyphs.length === 1 ? [actualText] : [...actualText];
  if (letters.length !== glyphs.length) return;
  glyphs.forEach((glyph, index) => {
    const actual = normaliseGlyphText(letters[index] ?? "");
    const fillsUnknown = glyph.text === UNKNOWN && actual.length <= MAX_GLYPH_LETTERS;
    if (fillsUnknown || actual.toLowerCase() === glyph.text.toLowerCase()) glyph.text = actual;
  });
}

/** Some producers name a glyph by its ASCII code: "x41" is "A". */
function fromHexGlyphName(name = ""): string | undefined {
  const hex = /^[xX]([2-7][\dA-F])$/.exec(name)?.[1];
  return hex && String.fromCharCode(Number.parseInt(hex, 16));
}

/** The Unicode that pdf.js reports, except in a symbol font, where that is a code of the font's own encoding. */
function fromCharCode({ unicode, originalCharCode }: PdfjsGlyph, symbolFont: SymbolFont | undefined): string {
  const reported = unicode.length === 1 ? unicode.charCodeAt(0) : Infinity;
  const isPrivateUse = reported >= SYMBOL_PRIVATE_USE_START && reported <= SYMBOL_PRIVATE_USE_START + 0xff;
  const code = isPrivateUse ? reported - SYMBOL_PRIVATE_USE_START : reported;
  if (code === 0x20) return " ";
  if (!symbolFont || code > 0xff) return ADOBE_PRIVATE_USE.get(reported) ?? unicode;
  // A "×" that was mapped from another character code is real Unicode, though the font has another symbol at 0xD7.
  if (/[¬®©µ×÷·]/.test(unicode) && originalCharCode !== code && symbolFont.hasLatin1Symbols) return unicode;
  return symbolFont.byCode.get(code) ?? UNKNOWN;
}

/** Expands ligatures, drops format characters, and makes control and private-use characters unknown. */
function normaliseGlyphText(text: string): string {
  if (/^\s+$/.test(text)) return " ";
  return text
    .replace(PRESENTATION_FORMS, (form) => form.normalize("NFKC"))
    .replaceAll("\u00ad", "-")
    .replace(/[\p{Cf}\s]/gu, "")
    .replace(/[\p{Cc}\p{Co}\p{Cs}\uffff\ufffe]/gu, UNKNOWN)
    .normalize("NFC");
}
