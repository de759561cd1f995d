// Walks a page's operator list once, keeping the graphics state, and records every glyph and shape where it lands.
import type { Box } from "../../manual/box.js";
import { intersection } from "../geometry/box.js";
import { fontOf } from "./fonts/font.js";
import { applyActualText } from "./fonts/to-unicode.js";
import { type Glyph, placeGlyphs } from "./glyphs.js";
import { type GraphicsState, initialState, type Paint } from "./graphics-state.js";
import { compose, IDENTITY, type Matrix, transformBox } from "./matrix.js";
import type { LoadedFont, PdfjsGlyph } from "./pdfjs/evaluator.js";
import { OPS } from "./pdfjs/load.js";
import { ShapeCollector } from "./shapes.js";
import { isRectangle, subpathsOf } from "./subpaths.js";

interface OperatorList {
  fnArray: number[];
  argsArray: unknown[];
}

/** Whether an optional content group (a layer) is switched on. */
export type IsLayerVisible = (layer: unknown) => boolean;

/** A marked-content sequence that has begun and not yet ended. */
interface MarkedContent {
  mcid?: number;
  /** False inside a layer that is switched off. */
  visible: boolean;
  firstGlyph: number;
  actualText?: string;
}

const FILLING_AND_STROKING = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
const FILLING = new Set([OPS.fill, OPS.eoFill, ...FILLING_AND_STROKING]);
const STROKING = new Set([OPS.stroke, OPS.closeStroke, ...FILLING_AND_STROKING]);

/** Each public method is named after the pdf.js operation that it carries out. */
class Interpreter {
  readonly glyphs: Glyph[] = [];
  readonly shapes = new ShapeCollector();
  #state: GraphicsState;
  #stateStack: GraphicsState[] = [];
  #markedContent: MarkedContent[] = [];
  #clipPending = false;
  readonly #isLayerVisible: IsLayerVisible;

  constructor(state: GraphicsState, isLayerVisible: IsLayerVisible) {
    this.#state = state;
    this.#isLayerVisible = isLayerVisible;
  }

  save(): void {
    this.#stateStack.push({ ...this.#state });
  }
  restore(): void {
    this.#state = this.#stateStack.pop() ?? this.#state;
  }
  transform(...matrix: Matrix): void {
    this.#state.ctm = compose(this.#state.ctm, matrix);
  }
  paintFormXObjectBegin(matrix: Matrix | null, bbox: Box | null): void {
    this.save();
    if (matrix) this.#state.ctm = compose(this.#state.ctm, matrix);
    if (bbox) this.#clipTo(transformBox(this.#state.ctm, bbox));
  }
  paintFormXObjectEnd(): void {
    this.restore();
  }
  beginGroup({ matrix, bbox }: { matrix: Matrix | null; bbox: Box | null }): void {
    this.save();
    this.#state.translucent ||= this.#state.fillAlpha < 1;
    if (bbox) this.#clipTo(transformBox(compose(this.#state.ctm, matrix ?? IDENTITY), bbox));
  }
  endGroup(): void {
    this.restore();
  }
  beginAnnotation(_id: string, rect: Box, transform: Matrix, matrix: Matrix): void {
    const page = this.#stateStack[0] ?? this.#state;
    this.save();
    this.#state = initialState(compose(compose(page.ctm, transform), matrix), page.clip);
    this.#state.translucent = true;
    this.#clipTo(transformBox(page.ctm, rect));
  }
  endAnnotation(): void {
    this.restore();
  }
  /** The keys are those of the graphics state parameter dictionary (ExtGState). */
  setGState(parameters: [string, unknown][]): void {
    for (const [key, value] of parameters) {
      if (key === "LW") this.setLineWidth(Number(value));
      else if (key === "ca") this.#state.fillAlpha = Number(value);
      else if (key === "CA") this.#state.strokeAlpha = Number(value);
      else if (key === "Font") this.setFont(...(value as [LoadedFont, number]));
      else if (key === "SMask") this.#state.translucent ||= value === true;
      else if (key === "BM") this.#state.translucent ||= value !== "source-over";
    }
  }
  setLineWidth(width: number): void {
    this.#state.lineWidth = width;
  }
  setFillRGBColor(color: Paint): void {
    this.#state.fill = color;
  }
  setStrokeRGBColor(color: Paint): void {
    this.#state.stroke = color;
  }
  setFillColorN(_kind: string, _color: unknown, tile?: Partial<OperatorList> | null): void {
    this.#state.fill = tile?.fnArray?.includes(OPS.paintImageXObject) ? "image" : "pattern";
  }
  setStrokeColorN(): void {
    this.#state.stroke = "pattern";
  }

  beginMarkedContent(): void {
    this.beginMarkedContentProps("", null);
  }
  beginMarkedContentProps(tag: string, properties: unknown, actualText?: string): void {
    this.#markedContent.push({
      firstGlyph: this.glyphs.length,
      actualText,
      mcid: typeof properties === "number" ? properties : this.#markedContent.at(-1)?.mcid,
      visible: this.#visible && (tag !== "OC" || this.#isLayerVisible(properties)),
    });
  }
  endMarkedContent(): void {
    const ended = this.#markedContent.pop();
    if (ended?.actualText) applyActualText(this.glyphs.slice(ended.firstGlyph), ended.actualText);
  }

  clip(): void {
    this.#clipPending = true;
  }
  eoClip(): void {
    this.clip();
  }
  constructPath(operator: number, [path]: [Float32Array | null], bounds: Box | null): void {
    const state = this.#state;
    const clips = this.#clipPending;
    this.#clipPending = false;
    if (!path || !bounds) return;
    const subpaths = subpathsOf(path, state.ctm);
    if (this.#visible && FILLING.has(operator)) this.shapes.addFill(subpaths, state, this.glyphs.length);
    if (this.#visible && STROKING.has(operator)) this.shapes.addStroke(subpaths, state, this.glyphs.length);
    if (!clips) return;
    this.#clipTo(transformBox(state.ctm, bounds));
    state.translucent ||= subpaths.length > 1 || !subpaths.every(isRectangle);
  }
  shadingFill(): void {
    if (this.#visible) this.shapes.addShading(this.#state.clip, this.glyphs.length);
  }
  paintImageXObject(): void {
    const { ctm, clip } = this.#state;
    if (this.#visible) this.shapes.addImage(intersection(transformBox(ctm, [0, 0, 1, 1]), clip), this.glyphs.length);
  }

  beginText(): void {
    this.setTextMatrix(IDENTITY);
  }
  setTextMatrix(m: Matrix): void {
    this.#state.textMatrix = this.#state.textLineMatrix = [m[0], m[1], m[2], m[3], m[4], m[5]];
  }
  moveText(x: number, y: number): void {
    this.#state.textMatrix = this.#state.textLineMatrix = compose(this.#state.textLineMatrix, [1, 0, 0, 1, x, y]);
  }
  setLeadingMoveText(x: number, y: number): void {
    this.setLeading(-y);
    this.moveText(x, y);
  }
  nextLine(): void {
    this.moveText(0, -this.#state.leading);
  }
  setFont(font: LoadedFont, size: number): void {
    this.#state.font = fontOf(font);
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
  showText(items: (PdfjsGlyph | number)[]): void {
    placeGlyphs(items, this.#state, this.#markedContent.at(-1)?.mcid, this.#visible ? this.glyphs : []);
  }

  get #visible(): boolean {
    return this.#markedContent.at(-1)?.visible ?? true;
  }
  #clipTo(box: Box): void {
    this.#state.clip = intersection(this.#state.clip, box);
  }
}

/** The interpreter's methods by operation code. Operations with no method are ignored. */
const methods: ((...args: unknown[]) => void)[] = [];
for (const [name, code] of Object.entries(OPS)) methods[code] = Reflect.get(Interpreter.prototype, name);

export function interpret(
  { fnArray, argsArray }: OperatorList,
  toDisplayed: Matrix,
  page: Box,
  isLayerVisible: IsLayerVisible,
): { glyphs: Glyph[]; shapes: ShapeCollector } {
  const interpreter = new Interpreter(initialState(toDisplayed, page), isLayerVisible);
  // Annotations start from the first saved state, whatever the page's content leaves behind.
  interpreter.save();
  fnArray.forEach((code, index) => {
    methods[code]?.apply(interpreter, (argsArray[index] ?? []) as unknown[]);
  });
  return interpreter;
}
