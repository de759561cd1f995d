import type { Labels } from "./labels.js";
import type { LabelledManual } from "./manuals.js";
import type { ServedManual } from "./product.js";

export interface SuiteContext<Figure extends string> {
  manual: LabelledManual;
  /** Whether `tables` may read scanned pages by OCR. */
  ocr: boolean;
  /** Indexes the manuals when it is first called, so a run that needs no library makes none. */
  serve(): Promise<ServedManual>;
  /** Counts one case of a figure. `detail` is what --misses shows when it has not passed. */
  check(figure: Figure, passed: boolean, detail: object): void;
}

/** Scores some kinds of label. Each figure is the share of its cases that pass. */
export interface Suite<Figure extends string = string> {
  name: string;
  figures: readonly Figure[];
  /** A manual that has none of these kinds of label is skipped. */
  labels: (keyof Labels)[];
  score(context: SuiteContext<Figure>): Promise<void>;
}

export const defineSuite = <const Figure extends string>(suite: Suite<Figure>): Suite => suite;
