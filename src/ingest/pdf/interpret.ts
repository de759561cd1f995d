// Walks a page's operator list once, keeping the graphics state, and notes every glyph and shape where it lands.
import type { Box } from "../../manual/box.js";
import { intersection } from "../geometry/box.js";
import { faceOf } from "./fonts/font.js";
import { applyActualText } from "./fonts/to-unicode.js";
import { type Glyph, placeGlyphs } from "./glyphs.js";
import { type GraphicsState, type Ink, initialState } from "./graphics-state.js";
import { compose, IDENTITY, type Matrix, transformBox } from "./matrix.js";
import type { FontGlyph, LoadedFont } from "./pdfjs/evaluator.js";
import { OPS } from "./pdfjs/load.js";
import { Shapes } from "./shapes.js";
import { isRectangle, subpathsOf } from "./subpaths.js";

interface Operations {
  fnArray: number[];
  argsArray: unknown[];
}

/** Whether the layer that a marked sequence belongs to is shown. */
export type LayerTest = (layer: unknown) => boolean;

const FILLING_AND_STROKING = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
const FILLING = new Set([OPS.fill, OPS.eoFill, ...FILLING_AND_STROKING]);
const STROKING = new Set([OPS.stroke, OPS.closeStroke, ...FILLING_AND_STROKING]);

/** Each public method is named after the pdf.js operation that it carries out. */
class Interpreter {
  readonly glyphs: Glyph[] = [];
  readonly shapes = new Shapes();
  #state: GraphicsState;
  #saved: GraphicsState[] = [];
  #marks: { id?: number; shown: boolean; firstGlyph: number; actualText?: string }[] = [];
  #clipPending = false;
  readonly #isShown: LayerTest;

  constructor(state: GraphicsState, isShown: LayerTest) {
    this.#state = state;
    this.#isShown = isShown;
  }

  save(): void {
    this.#saved.push({ ...this.#state });
  }
  restore(): void {
    this.#state = this.#saved.pop() ?? this.#state;
  }
  transform(...matrix: Matrix): void {
    this.#state.matrix = compose(this.#state.matrix, matrix);
  }
  paintFormXObjectBegin(matrix: Matrix | null, bbox: Box | null): void {
    this.save();
    if (matrix) this.#state.matrix = compose(this.#state.matrix, matrix);
    if (bbox) this.#clipTo(transformBox(this.#state.matrix, bbox));
  }
  paintFormXObjectEnd(): void {
    this.restore();
  }
  beginGroup({ matrix, bbox }: { matrix: Matrix | null; bbox: Box | null }): void {
    this.save();
    this.#state.seeThrough ||= this.#state.fillAlpha < 1;
    if (bbox) this.#clipTo(transformBox(compose(this.#state.matrix, matrix ?? IDENTITY), bbox));
  }
  endGroup(): void {
    this.restore();
  }
  beginAnnotation(_id: string, rect: Box, transform: Matrix, matrix: Matrix): void {
    const page = this.#saved[0] ?? this.#state;
    this.save();
    this.#state = initialState(compose(compose(page.matrix, transform), matrix), page.clip);
    this.#state.seeThrough = true;
    this.#clipTo(transformBox(page.matrix, rect));
  }
  endAnnotation(): void {
    this.restore();
  }
  setGState(settings: [string, unknown][]): void {
    for (const [key, value] of settings) {
      if (key === "LW") this.setLineWidth(Number(value));
      else if (key === "ca") this.#state.fillAlpha = Number(value);
      else if (key === "CA") this.#state.strokeAlpha = Number(value);
      else if (key === "Font") this.setFont(...(value as [LoadedFont, number]));
      else if (key === "SMask") this.#state.seeThrough ||= value === true;
      else if (key === "BM") this.#state.seeThrough ||= value !== "source-over";
    }
  }
  setLineWidth(width: number): void {
    this.#state.lineWidth = width;
  }
  setFillRGBColor(color: Ink): void {
    this.#state.fill = color;
  }
  setStrokeRGBColor(color: Ink): void {
    this.#state.stroke = color;
  }
  setFillColorN(_kind: string, _color: unknown, tile?: Partial<Operations> | null): void {
    this.#state.fill = tile?.fnArray?.includes(OPS.paintImageXObject) ? "image" : "pattern";
  }
  setStrokeColorN(): void {
    this.#state.stroke = "pattern";
  }

  beginMarkedContent(): void {
    this.beginMarkedContentProps("", null);
  }
  beginMarkedContentProps(tag: string, properties: unknown, actualText?: string): void {
    this.#marks.push({
      firstGlyph: this.glyphs.length,
      actualText,
      id: typeof properties === "number" ? properties : this.#marks.at(-1)?.id,
      shown: this.#shown && (tag !== "OC" || this.#isShown(properties)),
    });
  }
  endMarkedContent(): void {
    const mark = this.#marks.pop();
    if (mark?.actualText) applyActualText(this.glyphs.slice(mark.firstGlyph), mark.actualText);
  }

  clip(): void {
    this.#clipPending = true;
  }
  eoClip(): void {
    this.clip();
  }
  constructPath(paint: number, [path]: [Float32Array | null], bounds: Box | null): void {
    const state = this.#state;
    const clips = this.#clipPending;
    this.#clipPending = false;
    if (!path || !bounds) return;
    const subpaths = subpathsOf(path, state.matrix);
    if (this.#shown && FILLING.has(paint)) this.shapes.fill(subpaths, state, this.glyphs.length);
    if (this.#shown && STROKING.has(paint)) this.shapes.stroke(subpaths, state, this.glyphs.length);
    if (!clips) return;
    this.#clipTo(transformBox(state.matrix, bounds));
    state.seeThrough ||= subpaths.length > 1 || !subpaths.every(isRectangle);
  }
  shadingFill(): void {
    if (this.#shown) this.shapes.shade(this.#state.clip, this.glyphs.length);
  }
  paintImageXObject(): void {
    const { matrix, clip } = this.#state;
    if (this.#shown) this.shapes.image(intersection(transformBox(matrix, [0, 0, 1, 1]), clip), this.glyphs.length);
  }

  beginText(): void {
    this.setTextMatrix(IDENTITY);
  }
  setTextMatrix(m: Matrix): void {
    this.#state.textMatrix = this.#state.lineMatrix = [m[0], m[1], m[2], m[3], m[4], m[5]];
  }
  moveText(x: number, y: number): void {
    this.#state.textMatrix = this.#state.lineMatrix = compose(this.#state.lineMatrix, [1, 0, 0, 1, x, y]);
  }
  setLeadingMoveText(x: number, y: number): void {
    this.setLeading(-y);
    this.moveText(x, y);
  }
  nextLine(): void {
    this.moveText(0, -this.#state.leading);
  }
  setFont(font: LoadedFont, size: number): void {
    this.#state.face = faceOf(font);
    this.#state.fontSize = size;
  }
  setLeading(leading: number): void {
    this.#state.leading = leading;
  }
  setCharSpacing(spacing: number): void {
    this.#state.charSpacing = spacing;
  }
  setWordSpacing(spacing: number): void {
    this.#state.wordSpacing = spacing;
  }
  setHScale(percent: number): void {
    this.#state.horizontalScale = percent / 100;
  }
  setTextRise(rise: number): void {
    this.#state.rise = rise;
  }
  setTextRenderingMode(mode: number): void {
    this.#state.renderMode = mode;
  }
  showText(items: (FontGlyph | number)[]): void {
    placeGlyphs(items, this.#state, this.#marks.at(-1)?.id, this.#shown ? this.glyphs : []);
  }

  get #shown(): boolean {
    return this.#marks.at(-1)?.shown ?? true;
  }
  #clipTo(box: Box): void {
    this.#state.clip = intersection(this.#state.clip, box);
  }
}

const methods: ((...args: unknown[]) => void)[] = [];
for (const [name, code] of Object.entries(OPS)) methods[code] = Reflect.get(Interpreter.prototype, name);

export function interpret(
  { fnArray, argsArray }: Operations,
  toDisplayed: Matrix,
  page: Box,
  isShown: LayerTest,
): { glyphs: Glyph[]; shapes: Shapes } {
  const interpreter = new Interpreter(initialState(toDisplayed, page), isShown);
  // Annotations start from the first saved state, whatever the page's content leaves behind.
  interpreter.save();
  fnArray.forEach((code, index) => {
    methods[code]?.apply(interpreter, (argsArray[index] ?? []) as unknown[]);
  });
  return interpreter;
}
