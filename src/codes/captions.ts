// The captions of tables, figures and register diagrams, also those that were read as ordinary text.
import type { Line } from "../manual/lines.js";
import { isInTable } from "../manual/lines.js";
import { kindOf } from "../text/codes/kinds.js";
import { captionLabel } from "../text/labels.js";

export interface Caption {
  of: "figure" | "table";
  /** Where its words begin in the line, after any label. */
  start: number;
}

/** A datasheet numbers its registers as it does its tables: "Register 6-1:". */
const KIND_LABEL = /^(\p{L}+) \d+[-–.]\d+[.:](?=\s)/u;

const captions = new WeakMap<Line, Caption | undefined>();

export function captionOf(line: Line): Caption | undefined {
  if (isInTable(line)) return undefined;
  if (!captions.has(line)) captions.set(line, readCaption(line));
  return captions.get(line);
}

function readCaption(line: Line): Caption | undefined {
  const { element, text } = line;
  const figure = captionLabel(text, "figure");
  const [numbered, word = ""] = KIND_LABEL.exec(text) ?? [];
  const label = figure ?? captionLabel(text, "table") ?? (kindOf(word) === "register" ? numbered : undefined);
  const isOfFigure = element.type === "figure" ? element.caption === text : figure !== undefined;
  if (!isOfFigure && (element.type === "figure" || !(label || line.isCaption))) return undefined;
  const words = text.slice(label?.length).replace(/^[\s.:–—-]+/, "");
  return { of: isOfFigure ? "figure" : "table", start: text.length - words.length };
}
