// Reads a font's name, style and scale from its dictionary and its font descriptor.
import type { LoadedFont, PdfDict, PdfjsFont, PdfjsGlyph } from "../pdfjs/evaluator.js";
import { createToUnicode } from "./to-unicode.js";

/** What text extraction needs to know of a font. */
export interface Font {
  name: string;
  bold: boolean;
  italic: boolean;
  /** Has the vertical writing mode, as some Chinese and Japanese fonts do. */
  vertical: boolean;
  /** Converts a glyph's width from glyph space to text space: 0.001, except in Type 3 fonts. */
  glyphSpaceScale: number;
  /** The size of the em in text space: 1, except in Type 3 fonts, which choose their own scale. */
  em: number;
  toUnicode(glyph: PdfjsGlyph): string;
}

const BOLD_NAME =
  /bold|black|heavy|demi(?!light)|[-,](bd|blk|hv|sb)|(lt|std|pro)(bd|blk)|-medi(ital)?$|^(cm|sf)(ss)?bx|w[6-9]$/i;
const REGULAR_NAME = /regular|roman|book|light|normal/i;
const ITALIC_NAME = /ital|obli|kursiv|slant|[a-z-]It$|^cm(bx)?(ti|sl)\d/i;
const SEMIBOLD_WEIGHT = 600;
/** Bits of the font descriptor's Flags. */
const ITALIC_FLAG = 1 << 6;
const FORCE_BOLD_FLAG = 1 << 18;
/** The prefix of a subset font's name, as in "ABCDEF+Arial". */
const SUBSET_TAG = /^[A-Z]{6}\+/;
/** A Type 3 font whose bounding box is this high in text space has an ordinary em of 1. */
const ORDINARY_BBOX_HEIGHT = { min: 0.4, max: 2.5 };

const cache = new WeakMap<LoadedFont, Font>();

export function fontOf(loaded: LoadedFont): Font {
  const font = cache.get(loaded) ?? readFont(loaded);
  cache.set(loaded, font);
  return font;
}

function readFont({ font, dict }: LoadedFont): Font {
  const name = (font.name ?? "").replace(SUBSET_TAG, "");
  const descriptor = descriptorOf(dict);
  const entry = (key: string): number => Number(descriptor?.get(key) ?? 0);
  const declaredBold = entry("FontWeight") >= SEMIBOLD_WEIGHT || (entry("Flags") & FORCE_BOLD_FLAG) !== 0;
  return {
    name,
    bold: BOLD_NAME.test(name) || (declaredBold && !REGULAR_NAME.test(name)),
    italic: ITALIC_NAME.test(name) || (entry("Flags") & ITALIC_FLAG) !== 0,
    vertical: font.vertical === true,
    glyphSpaceScale: font.fontMatrix?.[0] ?? 0.001,
    em: font.isType3Font ? type3Em(font) : 1,
    toUnicode: createToUnicode(font, name, asDict(dict)?.get("ToUnicode") !== undefined),
  };
}

const asDict = (value: unknown): PdfDict | undefined =>
  typeof (value as Partial<PdfDict> | undefined)?.get === "function" ? (value as PdfDict) : undefined;

/** A composite font keeps its descriptor in its descendant font. */
function descriptorOf(dict: PdfDict | undefined): PdfDict | undefined {
  const descendants = asDict(dict)?.getArray("DescendantFonts");
  const font = asDict(Array.isArray(descendants) ? descendants[0] : dict);
  return asDict(font?.get("FontDescriptor"));
}

function type3Em({ bbox, fontMatrix }: PdfjsFont): number {
  const height = Math.abs(((bbox?.[3] ?? 0) - (bbox?.[1] ?? 0)) * (fontMatrix?.[3] ?? 0));
  return height > 0 && (height < ORDINARY_BBOX_HEIGHT.min || height > ORDINARY_BBOX_HEIGHT.max) ? height : 1;
}
