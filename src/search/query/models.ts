import { fold } from "../../text/tokenize.js";

/** "TH-410", "th 410" and "TH410" are one model. */
const keyOf = (name: string): string => fold(name).replace(/[^\p{L}\p{N}]/gu, "");

/** A number this long names its model without the letters round it: "the 410" for the TH-410. */
const MODEL_NUMBER = /\d{3,}/g;
const MAX_NAME_WORDS = 3;

/** The known models that a text names. */
export function modelsNamedIn(text: string, known: string[]): string[] {
  const words = text.replace(/['’]s\b/g, "").match(/[\p{L}\p{N}]+(?:[-.][\p{L}\p{N}]+)*/gu) ?? [];
  const keys = new Set(
    words.flatMap((_, start) =>
      Array.from({ length: MAX_NAME_WORDS }, (_, more) => keyOf(words.slice(start, start + more + 1).join(""))),
    ),
  );
  const named = known.filter((model) => keys.has(keyOf(model)));
  if (named.length) return named;
  return known.filter((model) => model.match(MODEL_NUMBER)?.some((number) => keys.has(number)));
}

/** 1 when something is for one of the wanted models, -1 when it is only for others, 0 when either is unknown. */
export function modelFit(models: string[], wanted: string[]): number {
  if (!models.length || !wanted.length) return 0;
  return models.some((model) => wanted.includes(model)) ? 1 : -1;
}
