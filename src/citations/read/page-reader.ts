// Reads the texts of a page. Every cell is read with its headings, so each text is read once and remembered.
import { findPrinted } from "../../codes/find-printed.js";
import { pageLines } from "../../manual/lines.js";
import type { Page } from "../../manual/page.js";
import { compareSpelling } from "../../text/codes/spelling.js";
import { detectLanguage, languageOfSentence } from "../../text/detect-language.js";
import { withoutLatinTwins } from "../../text/fold.js";
import { memoize } from "../../text/memoize.js";
import { modelReaderFor } from "../../text/model-names.js";
import { decimalMarkIn, decimalMarkOf } from "../../text/numbers.js";
import { rolesOfLabel, sideOf } from "../../text/roles/read-roles.js";
import type { Role, Side } from "../../text/roles/role.js";
import { overlaps, type Span } from "../../text/span.js";
import type { Words } from "./page-value.js";
import { type Reading, readSentence, type Sentence, type StatedValue, sentencesIn } from "./stated-values.js";

export interface PageReader {
  read(text: string): Sentence[];
  valuesOf(texts: string[]): StatedValue[];
  words(texts: string[], closeness: number, isLabel?: boolean): Words;
  rolesOf(label: string): Role[];
  sideOf(text: string): Side | undefined;
}

/** A manual may have parts in several languages, and a translation may keep the decimal mark of its original. */
export function readingOf(pages: Page[], manualLanguage: string): Reading {
  const text = pages.flatMap((page) => pageLines(page).map((line) => line.text)).join("\n");
  const likeliest = languageOfSentence(text, manualLanguage);
  // English terms in a table do not make it an English page.
  const language = likeliest === "en" ? detectLanguage(text, manualLanguage) : likeliest;
  return { language, stemming: language, mark: decimalMarkIn(text) ?? decimalMarkOf(language) };
}

/** `codes` are those of the claim, which the page may space in another way. */
export function pageReader(reading: Reading, models: string[], codes: string[]): PageReader {
  const modelReader = modelReaderFor(models);
  const codesIn = (text: string): Span[] =>
    codes
      .flatMap((code) => findPrinted(text, code).filter((found) => compareSpelling(code, found.text) !== "padded"))
      .filter((found, index, all) => all.findIndex((other) => overlaps(other, found)) === index);
  const read = memoize((text) =>
    sentencesIn(text).map((sentence) =>
      readSentence(sentence, reading, { mentions: modelReader.mentionsIn(sentence), codes: codesIn(sentence) }),
    ),
  );
  const sentencesOf = (texts: string[]): Sentence[] => texts.flatMap((text) => read(text));
  const termsOf = memoize((texts) => new Set(sentencesOf(texts.split("\n")).flatMap(({ terms }) => terms)));
  return {
    read,
    valuesOf: (texts) => sentencesOf(texts).flatMap(({ values }) => values),
    words: (texts, closeness, isLabel) => ({ terms: termsOf(texts.join("\n")), closeness, isLabel }),
    rolesOf: memoize((label) => rolesOfLabel(withoutLatinTwins(label), reading.language)),
    sideOf: (text) => sideOf(text, reading.language),
  };
}
