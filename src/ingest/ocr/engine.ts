// What OCR needs from a recognition engine. Preprocessing, segmentation and the checks of what is read are our own.
import type { GreyImage } from "../pdf/document.js";

/** A word as an engine reports it, before it is checked against the ink. */
export interface EngineWord {
  text: string;
  /** From 0 to 1. The thresholds in read-phrase.ts and read-scan.ts assume Tesseract's scale. */
  confidence: number;
  /** In the image's pixels. These may be rough: the word is given the bounds of the ink nearest to them. */
  left: number;
  right: number;
}

export interface OcrEngine {
  /** The words, from left to right, of an image that holds one upright line of black print on white. */
  readLine(image: GreyImage): EngineWord[];
  close(): void;
}
