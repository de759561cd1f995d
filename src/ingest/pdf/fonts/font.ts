import type { FontGlyph, LoadedFont, PdfDict } from "../pdfjs/evaluator.js";
import { spellerOf } from "./to-unicode.js";

/** A font, as far as reading needs it. */
export interface Face {
  name: string;
  bold: boolean;
  italic: boolean;
  vertical: boolean;
  /** Text units in one unit of a glyph's width. */
  widthScale: number;
  /** Text units in the font's em: 1, except in Type 3 fonts, which choose their own scale. */
  em: number;
  spell(glyph: FontGlyph): string;
}

const BOLD_NAME =
  /bold|black|heavy|demi(?!light)|[-,](bd|blk|hv|sb)|(lt|std|pro)(bd|blk)|-medi(ital)?$|^(cm|sf)(ss)?bx|w[6-9]$/i;
const PLAIN_NAME = /regular|roman|book|light|normal/i;
const ITALIC_NAME = /ital|obli|kursiv|slant|[a-z-]It$|^cm(bx)?(ti|sl)\d/i;
const SEMIBOLD_WEIGHT = 600;
const ITALIC_FLAG = 1 << 6;
const FORCE_BOLD_FLAG = 1 << 18;

const faces = new WeakMap<LoadedFont, Face>();

export function faceOf(loaded: LoadedFont): Face {
  const face = faces.get(loaded) ?? describe(loaded);
  faces.set(loaded, face);
  return face;
}

function describe({ font, dict }: LoadedFont): Face {
  const name = (font.name ?? "").replace(/^[A-Z]{6}\+/, "");
  const descriptor = descriptorOf(dict);
  const entry = (key: string): number => Number(descriptor?.get(key) ?? 0);
  const declaredBold = entry("FontWeight") >= SEMIBOLD_WEIGHT || (entry("Flags") & FORCE_BOLD_FLAG) !== 0;
  return {
    name,
    bold: BOLD_NAME.test(name) || (declaredBold && !PLAIN_NAME.test(name)),
    italic: ITALIC_NAME.test(name) || (entry("Flags") & ITALIC_FLAG) !== 0,
    vertical: font.vertical === true,
    widthScale: font.fontMatrix?.[0] ?? 0.001,
    em: font.isType3Font ? type3Em(font) : 1,
    spell: spellerOf(font, name, asDict(dict)?.get("ToUnicode") !== undefined),
  };
}

const asDict = (value: unknown): PdfDict | undefined =>
  typeof (value as Partial<PdfDict> | undefined)?.get === "function" ? (value as PdfDict) : undefined;

function descriptorOf(dict: PdfDict | undefined): PdfDict | undefined {
  const descendants = asDict(dict)?.getArray("DescendantFonts");
  const font = asDict(Array.isArray(descendants) ? descendants[0] : dict);
  return asDict(font?.get("FontDescriptor"));
}

function type3Em({ bbox, fontMatrix }: LoadedFont["font"]): number {
  const height = Math.abs(((bbox?.[3] ?? 0) - (bbox?.[1] ?? 0)) * (fontMatrix?.[3] ?? 0));
  return height > 0 && (height < 0.4 || height > 2.5) ? height : 1;
}
