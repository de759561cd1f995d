// Finds a typed code on a manual's pages: every place that prints it, the likeliest definition first.

import type { Page } from "../manual/page.js";
import type { Build } from "../store/library.js";
import { couldBeCode } from "../text/codes/find-codes.js";
import { kindsAgree, saysCode, specificKinds } from "../text/codes/kinds.js";
import {
  codeKey,
  compareSpelling,
  hasSerialForm,
  isBareNumber,
  isLongNumber,
  type SpellingMatch,
} from "../text/codes/spelling.js";
import { isHexadecimal, type TypedCode } from "../text/codes/typed-code.js";
import { squash } from "../text/fold.js";
import { isStopWord } from "../text/stop-words.js";
import { finderOf } from "./candidate-pages.js";
import { withFullness } from "./fullness.js";
import { type Occurrence, occurrencesOn } from "./occurrences.js";
import { defines } from "./placement.js";
import { kindsHeaded, kindsTitled } from "./stated-kinds.js";
import { weightOf } from "./weight.js";

/**
 * Up to this length case is part of a code, as on a seven-segment display. A longer one in capitals is the same word.
 */
const MAX_CASED_CHARS = 5;
/** A plain word at least this long is a name, such as that of a setting, wherever it stands. */
const MIN_NAME_CHARS = 8;
/** A code of the kind that was typed comes before one of no stated kind, wherever that stands. */
const STATED_KIND_BONUS = 1;

export interface Finding extends Occurrence {
  page: Page;
  weight: number;
  spelling: SpellingMatch;
  /** Whether the page prints another code or a bare number, which the typed code is only taken to stand for. */
  inferred: boolean;
}

export type ManualFinding = Finding & { manual: Build };

interface Findings {
  /** There are inferred ones only when no literal one is a definition. */
  found: Finding[];
  /** Other codes that are printed much like it. */
  near: Finding[];
}

export function findCode(pages: Page[], readings: TypedCode[], typed: string): Findings {
  const findings: Finding[] = [];
  for (const reading of readings) {
    // When the manual has "Error F" as typed, the single letter F is not looked up as well.
    if (findings.length && /^\p{L}$/u.test(reading.code)) continue;
    // Nor is a command's keyword, once the command is found.
    if (findings.length && readings[0]?.keywords) break;
    // A manual that prints ERR07 has codes of that form, however "err 07" was typed.
    const isJoined = reading.label?.isJoined || findings.some(({ code }) => /^\p{L}+-?\d/u.test(code));
    const label = reading.label && { ...reading.label, isJoined };
    findings.push(...findOnPages({ ...reading, label }, pages));
  }
  const [literal, inferred] = [false, true].map((isInferred) =>
    splitOffNearMisses(
      findings.filter((finding) => finding.inferred === isInferred),
      typed,
    ),
  ) as [Findings, Findings];
  if (definedCodes(literal.found).length || !definedCodes(inferred.found).length) return literal;
  return { found: [...literal.found, ...inferred.found], near: literal.near };
}

export function findOnPages(reading: TypedCode, pages: Page[]): Finding[] {
  const { code, kinds, keywords } = reading;
  const [key, find] = [codeKey(code), finderOf(reading)];
  return pages.flatMap((page) =>
    occurrencesOn(page, find)
      .filter((found) => (keywords ? find(found.code).length : codeKey(found.code) === key) && isOfKind(found, reading))
      .map((found) => ({
        ...found,
        page,
        weight:
          weightOf(found, page) + (isStatedKind(found, kinds) && defines(found.placement) ? STATED_KIND_BONUS : 0),
        spelling: keywords ? "same" : compareSpelling(code, found.code),
        inferred: isInferred(found, reading),
      })),
  );
}

const isStatedKind = ({ kinds }: Occurrence, asked: TypedCode["kinds"]): boolean =>
  specificKinds(asked).some((kind) => kinds.includes(kind));

/** "alarm 14" is a 14 that the manual calls an alarm. A longer or a lettered code is itself whatever it is called. */
function isOfKind(found: Occurrence, { code, kinds }: TypedCode): boolean {
  if (isHexadecimal(code)) return kindsAgree(kinds, found.kinds);
  if (!kinds.length || !isBareNumber(code) || hasSerialForm(code) || isStatedKind(found, kinds)) return true;
  if (specificKinds(kinds).length) return !found.kinds.length && found.placement === "heading";
  return found.kinds.includes("any") || defines(found.placement);
}

/** A 7 is only taken for ERR07, unless "Err" heads its column. */
function isInferred({ line, col }: Occurrence, { code, label, isGuess }: TypedCode): boolean {
  if (!label?.isJoined || !isBareNumber(code)) return isGuess ?? false;
  const headings = line.row?.values.find((value) => value.col === col)?.headings ?? [];
  return !headings.some((heading) => heading.split(/\P{L}/u).map(squash).includes(squash(label.word)));
}

/** Findings in the closest spelling that the manual has are the code. Those in a looser spelling are near misses. */
function splitOffNearMisses(findings: Finding[], typed: string): Findings {
  const candidates = withFullness(withoutPlainWords(findings).sort(byWeight)).sort(byWeight);
  const kept = new Set(inTypedCase(inClosestSpelling(candidates), typed));
  // F07900 is only taken for F7900, but 07 is the number 7.
  const found = [...kept].map((one) =>
    one.spelling === "padded" && !isBareNumber(one.code) ? { ...one, inferred: true } : one,
  );
  return { found, near: candidates.filter((one) => !kept.has(one)) };
}

const byWeight = (a: Finding, b: Finding): number => b.weight - a.weight || a.page.page - b.page.page;

const definedCodes = (findings: Finding[]): string[] =>
  findings.filter(({ placement }) => defines(placement)).map(({ code }) => code);

/** A display may show "End" or "no", but the same word in a sentence is no mention of that. */
function withoutPlainWords(findings: Finding[]): Finding[] {
  return findings.filter(({ code, placement, line }) => {
    if (couldBeCode(code) || code.length >= MIN_NAME_CHARS) return true;
    return isStopWord(code, "en") ? placement === "key" && line.kind === "row" : placement !== "mention";
  });
}

/**
 * A long number matches however it is grouped. A short code matches a padded or regrouped spelling only when the
 * manual does not define it as typed.
 */
function inClosestSpelling(findings: Finding[]): Finding[] {
  const spelled = (spelling: SpellingMatch): Finding[] => findings.filter((finding) => finding.spelling === spelling);
  const [same, regrouped, padded] = [spelled("same"), spelled("regrouped"), spelled("padded").filter(isInListOfCodes)];
  if (regrouped.some(({ code }) => isLongNumber(code))) return [...same, ...regrouped];
  if (definedCodes(same).length) return same;
  const defined = [regrouped, padded].find((some) => definedCodes(some).length);
  return [...same, ...(defined ?? (same.length ? [] : regrouped))];
}

/** E03 may be the fault E3, but it is not the pin or the dimension E3. */
function isInListOfCodes({ line, col }: Finding): boolean {
  const cell = line.row?.values.find((value) => value.col === col);
  const isHeaded = specificKinds(kindsHeaded(cell)).length > 0 || saysCode(cell?.headings.join(" ") ?? "");
  return isHeaded || kindsTitled(line).length > 0;
}

/** Where the manual defines both "oL" and "OL", only the one that was typed is kept. */
function inTypedCase(findings: Finding[], typed: string): Finding[] {
  const letters = (code: string): string => code.replace(/\P{L}/gu, "");
  const isAsTyped = (code: string): boolean => letters(typed).endsWith(letters(code));
  const defined = definedCodes(findings).filter((code) => code.length <= MAX_CASED_CHARS);
  return defined.some(isAsTyped) ? findings.filter(({ code }) => isAsTyped(code) || !defined.includes(code)) : findings;
}
