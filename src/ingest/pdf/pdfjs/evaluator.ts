// pdf.js prepares every page for painting: it decodes images, shadings and masks, and traces glyph outlines. Geometry
// needs none of that, and no option turns it off while keeping an image's place.

/** The `maxImageSize` that marks a document as loaded for geometry. */
export const GEOMETRY_ONLY = 0;

export interface PdfDict {
  get(key: string): unknown;
  getArray(key: string): unknown;
}

/** What a `setFont` operation carries in place of a font's name: the font dictionary, and pdf.js's parse of it. */
export interface LoadedFont {
  dict?: PdfDict;
  font: PdfjsFont;
}

export interface PdfjsFont {
  name?: string;
  vertical?: boolean;
  isType3Font?: boolean;
  fontMatrix?: number[];
  bbox?: number[];
  /** The glyph names of the encoding's Differences array, by character code. */
  differences?: (string | undefined)[];
  toUnicode?: { has(code: number): boolean; constructor: { name: string } };
  /** A Type 0 font, whose character codes select CIDs. */
  composite?: boolean;
  /** By character code, in glyph space. */
  widths?: Record<number, number>;
  charsToGlyphs(chars: string): PdfjsGlyph[];
}

export interface PdfjsGlyph {
  originalCharCode: number;
  unicode: string;
  width: number;
  /** The metrics for vertical writing. The first is the advance, which is negative. */
  vmetric?: number[];
  isSpace: boolean;
}

interface OperatorList {
  addOp(operation: number, args: unknown[]): void;
}

interface EvaluatorState {
  font: PdfjsFont;
}

export interface Evaluator {
  options: { maxImageSize: number };
  loadFont(name: unknown, ref: unknown, resources: unknown, task: unknown, fallback: unknown): Promise<LoadedFont>;
}

/** Makes pdf.js's PartialEvaluator skip that work, in documents that are loaded with `GEOMETRY_ONLY`. */
export function patchEvaluatorForGeometry(prototype: Evaluator, paintImage: number): void {
  const shortcuts = {
    async buildPaintImageXObject({ operatorList }: { operatorList: OperatorList }): Promise<void> {
      operatorList.addOp(paintImage, []);
    },
    // Listing the links would otherwise parse the page again, for the text under each of them.
    async getTextContent(): Promise<void> {},
    async handleSMask(): Promise<void> {},
    parseShading: (): string => "shading",
    handleText: (chars: string, state: EvaluatorState): PdfjsGlyph[] => state.font.charsToGlyphs(chars),
    async handleSetFont(
      this: Evaluator,
      resources: unknown,
      args: [{ name?: string }?] | null,
      ref: unknown,
      _list: OperatorList,
      task: unknown,
      state: EvaluatorState,
      fallback: unknown,
    ): Promise<LoadedFont> {
      const loaded = await this.loadFont(args?.[0]?.name ?? null, ref, resources, task, fallback);
      state.font = loaded.font;
      return loaded;
    },
  };
  for (const [name, shortcut] of Object.entries(shortcuts)) {
    const original = Reflect.get(prototype, name);
    Reflect.set(prototype, name, function (this: Evaluator, ...args: unknown[]): unknown {
      return Reflect.apply(this.options.maxImageSize === GEOMETRY_ONLY ? shortcut : original, this, args);
    });
  }
}
