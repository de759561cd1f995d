// Runs tesseract.js's engine in this thread. Its worker would add a thread and a copy of every line's image, and
// cannot take languages from more than one folder; the reading process is already apart from the server.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gunzipSync } from "node:zlib";
import { UserError } from "../../errors.js";
import type { GreyImage } from "../pdf/document.js";
import type { EngineWord, OcrEngine } from "./engine.js";
import type { LanguageData } from "./languages.js";

export interface Tesseract extends OcrEngine {
  /** With Tesseract's own page segmentation. Only the benchmark uses it, as its baseline. */
  readPage(image: GreyImage): EngineWord[];
}

/** What we use of the WebAssembly module of tesseract.js-core. */
interface Core {
  FS: { writeFile(path: string, data: Uint8Array): void };
  TessBaseAPI: new () => {
    Init(folder: null, languages: string, engine: number): number;
    SetVariable(name: string, value: string): void;
    SetImageFile(orientation: number, angle: number): number;
    Recognize(monitor: null): number;
    GetTSVText(): string;
    End(): void;
  };
}

const PAGE_SEGMENTATION_MODE = { auto: "3", singleLine: "7" };
const LSTM_ENGINE_MODE = 1;
/** The level of a word's row in Tesseract's TSV output. */
const TSV_WORD_LEVEL = "5";

export async function startTesseract(languages: readonly LanguageData[]): Promise<Tesseract> {
  const fromTesseract = createRequire(createRequire(import.meta.url).resolve("tesseract.js"));
  const silent = { print() {}, printErr() {} };
  const core: Core = await fromTesseract("tesseract.js-core/tesseract-core-simd-lstm")(silent);
  const api = new core.TessBaseAPI();
  const codes = languages.map(({ code }) => code).join("+");
  try {
    for (const { code, path } of languages) {
      const data = readFileSync(path);
      core.FS.writeFile(`${code}.traineddata`, path.endsWith(".gz") ? gunzipSync(data) : data);
    }
    if (api.Init(null, codes, LSTM_ENGINE_MODE) !== 0) throw new Error("Refused.");
  } catch (cause) {
    throw new UserError(`The OCR data for "${codes}" cannot be loaded. Use data made for Tesseract 4 or later.`, {
      cause,
    });
  }
  // White print has been made black already, and trying every doubtful line inverted would double its time.
  api.SetVariable("tessedit_do_invert", "0");
  api.SetVariable("user_defined_dpi", "300");
  const read = ({ width, height, data }: GreyImage, mode: string): EngineWord[] => {
    const pgmHeader = Buffer.from(`P5 ${width} ${height} 255\n`);
    core.FS.writeFile("/input", Buffer.concat([pgmHeader, data]));
    api.SetVariable("tessedit_pageseg_mode", mode);
    if (api.SetImageFile(1, 0) !== 0) throw new Error("Tesseract could not take the image.");
    api.Recognize(null);
    return api.GetTSVText().split("\n").flatMap(wordOfRow);
  };
  return {
    readLine: (image) => read(image, PAGE_SEGMENTATION_MODE.singleLine),
    readPage: (image) => read(image, PAGE_SEGMENTATION_MODE.auto),
    close: () => api.End(),
  };
}

function wordOfRow(row: string): EngineWord[] {
  const [level, , , , , , left, , width, , confidence, text] = row.split("\t");
  if (level !== TSV_WORD_LEVEL || !text?.trim()) return [];
  return [
    {
      text: text.trim(),
      confidence: Number(confidence) / 100,
      left: Number(left),
      right: Number(left) + Number(width),
    },
  ];
}
