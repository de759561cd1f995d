// How a manual was indexed, as the library remembers it, so that a later run knows what is left to do.
import { isDeepStrictEqual } from "node:util";
import type { OcrMode } from "../ingest/ocr/needs-ocr.js";
import type { Build, Origin, StoredManual } from "../store/library.js";

/** Raise it when a change to ingest/ or to the index should reach manuals that are already indexed. */
export const EXTRACTOR_VERSION = 2;

/** The user's choices that shape a manual's pages. They stay with the manual until the user gives others. */
export interface Choices {
  ocr: OcrMode;
  ocrLanguage: string;
  window: 3 | 5;
  /** Empty when they are learnt from the manual. */
  models: string[];
}

const DEFAULT_CHOICES: Choices = { ocr: "auto", ocrLanguage: "eng", window: 3, models: [] };

/** What the indexer keeps in `Origin.options`. It is a stored format: add fields, and never change one. */
export type Recipe = {
  choices: Choices;
  /** False after --no-vectors. */
  vectors: boolean;
  /** The build is a first one from the text layer, and OCR has pages to add. */
  awaitsOcr?: boolean;
  /** See SourceFile. */
  stamp?: string;
  folders?: string[];
};

export function recipeOf({ options }: Origin): Recipe {
  const recipe = options as Partial<Recipe>;
  return { vectors: true, ...recipe, choices: { ...DEFAULT_CHOICES, ...recipe.choices } };
}

/** The choices that the user gave, then those that the manual has, then the defaults. */
export function choicesFor(manual: Pick<StoredManual, "origin"> | undefined, given: Partial<Choices>): Choices {
  return { ...(manual ? recipeOf(manual.origin).choices : DEFAULT_CHOICES), ...given };
}

export function hasChoices(manual: StoredManual, given: Partial<Choices>): boolean {
  return isDeepStrictEqual(choicesFor(manual, given), choicesFor(manual, {}));
}

export function hasAllPages(manual: StoredManual): manual is Build {
  return manual.build !== null && !recipeOf(manual.origin).awaitsOcr;
}

export function isOutdated(manual: StoredManual): boolean {
  return manual.build !== null && manual.origin.extractorVersion < EXTRACTOR_VERSION;
}

/** Whether a run stopped before it was done with the manual. A file that proved unreadable is done with. */
export function isUnfinished({ build, indexing: { state, update } }: StoredManual): boolean {
  if (update && update.state !== "failed") return true;
  return state === "failed" ? build !== null : state !== "ready" && state !== "keyword_only";
}
