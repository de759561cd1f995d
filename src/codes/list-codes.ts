// The codes that a manual defines, each with its title. They are read from its pages, so any stored library has them.

import { UserError } from "../errors.js";
import { groupBy } from "../ingest/statistics.js";
import { isContentsOrIndex, type Page } from "../manual/page.js";
import type { Build, LibraryReader } from "../store/library.js";
import { pagesInBatches } from "../store/pages.js";
import { commandsIn, isCommand } from "../text/codes/commands.js";
import { couldBeCode, isCode } from "../text/codes/find-codes.js";
import { type CodeKind, kindOf, kindsIn, specificKinds } from "../text/codes/kinds.js";
import { areSiblings, codeShape, isBareNumber, isLongNumber, isMnemonic } from "../text/codes/spelling.js";
import { squash } from "../text/fold.js";
import { overlaps, type Span } from "../text/span.js";
import { codeTitle } from "./code-title.js";
import { possibleCodes } from "./index-codes.js";
import { type Occurrence, occurrencesOn } from "./occurrences.js";
import { opensEntry } from "./placement.js";
import { kindsInRow, nearestTitles } from "./stated-kinds.js";
import { weightOf } from "./weight.js";

/** The codes that open a longer text stand within this many characters of its start. */
const OPENING_CHARS = 120;
/** A section's number with no space after it: "2.1.General". */
const NUMBERED_HEADING = /^\d[\d.]*\p{L}{4}/u;

export interface ListedCode {
  code: string;
  /** Empty when the manual gives it none. */
  title: string;
  page: number;
  /** Absent when the manual does not say. */
  kind?: CodeKind;
}

export interface CodeList {
  manual: string;
  prefix?: string;
  kind?: CodeKind;
  total: number;
  codes: ListedCode[];
}

interface Definition extends ListedCode {
  weight: number;
  /** Whether its own column, the word beside it or its form says that it is a code. A title is weaker evidence. */
  isMarked: boolean;
  /** The same for the codes of one form under one title. */
  list: string;
}

const IN_NUMERIC_ORDER = new Intl.Collator("en", { numeric: true });

export async function listCodes(
  library: LibraryReader,
  manual: Build,
  { prefix, kind }: Pick<CodeList, "prefix" | "kind">,
): Promise<CodeList> {
  if (prefix && !squash(prefix)) throw new UserError('The prefix has no letters or digits. Give one such as "F07".');
  const all: Definition[] = [];
  for await (const page of pagesInBatches(library, manual)) all.push(...definitionsOn(page));
  const codes = bestOfEach(withKindOfSeries(inLists(all)))
    .filter((one) => (!kind || one.kind === kind) && (!prefix || hasPrefix(one.code, prefix)))
    .sort((a, b) => IN_NUMERIC_ORDER.compare(a.code, b.code));
  return { manual: manual.id, prefix, kind, total: codes.length, codes };
}

/** Codes come in lists. One that stands alone, with nothing to mark it, is mostly a model or a standard. */
function inLists(definitions: Definition[]): Definition[] {
  return groupBy(definitions, ({ list }) => list).flatMap((list) =>
    list.some(({ code }) => code !== list[0]?.code) ? list : list.filter(({ isMarked }) => isMarked),
  );
}

/** P049 under "Fault history" is a parameter, as most codes of the form P000 are. A marked code keeps its own kind. */
function withKindOfSeries(definitions: Definition[]): Definition[] {
  return groupBy(definitions, ({ code }) => code.replace(/\d+/g, "0")).flatMap((series) => {
    const votes = groupBy(series, ({ kind }) => kind ?? "").sort((a, b) => b.length - a.length);
    const kind = votes[0]?.[0]?.kind;
    return series.map((one) =>
      one.isMarked && one.kind ? one : { ...one, kind: isBareNumber(one.code) ? one.kind : (kind ?? one.kind) },
    );
  });
}

function bestOfEach(definitions: Definition[]): ListedCode[] {
  // Fault 14 and parameter 14 are two codes.
  return groupBy(definitions, ({ code, kind }) => (isBareNumber(code) ? `${kind} ${code}` : code)).map((same) => {
    const ranked = same.toSorted((a, b) => b.weight - a.weight);
    const { code, title, page } = ranked.find((one) => one.title) ?? (ranked[0] as Definition);
    const kinded = ranked.filter(({ kind }) => kind);
    return { code, title, page, kind: (kinded.find(({ isMarked }) => isMarked) ?? kinded[0])?.kind };
  });
}

/** A prefix that ends in a separator is a whole group: "P1." has P1.10, but not P10.1. */
function hasPrefix(code: string, prefix: string): boolean {
  const grouped = (text: string): string =>
    text
      .split(/(?<=\d)[^\p{L}\d]+/u)
      .map(squash)
      .join("-");
  return grouped(code.replace(/\[?<\w+>\]?/g, "")).startsWith(grouped(prefix));
}

function definitionsOn(page: Page): Definition[] {
  const opening = occurrencesOn(page, codesOpening).filter((one) => opensEntry(one.placement) && !one.isInRange);
  return opening.filter((one) => !isPartOfAnother(one, opening)).flatMap((found) => definitionOf(found, page) ?? []);
}

function definitionOf(found: Occurrence, page: Page): Definition | undefined {
  const { code, line, pair } = found;
  const marked = markedKinds(found);
  const isMarked = marked.length > 0;
  const title = codeTitle(found, page);
  const isPlainCode = /\d/.test(code) && isCode(code.replace(" ", "")) && !isContentsOrIndex(page);
  if (!(pair || isCommand(code) || (title && hasFormOfCode(code) && (isMarked || isPlainCode)))) return undefined;
  // When an entry's own heading was missed, the nearest title is the entry before it.
  const titles = nearestTitles(line).filter((one) => !areSiblings(one.split(" ")[0] ?? "", code));
  const nearestFirst = [marked, ...titles.toReversed().map(kindsIn), isMarked ? kindsInRow(line) : []];
  const [kind] = nearestFirst.flatMap(specificKinds);
  const list = `${codeShape(code)} ${titles.at(-1)}`;
  return { code, title, page: page.page, kind, weight: weightOf(found, page), isMarked, list };
}

/** What the code's form, its column or a word beside it says: "*RST", "SPN 100 FMI 1", "Alarm 14", "CTRL register". */
function markedKinds({ code, pair, kinds, line, placement }: Occurrence): CodeKind[] {
  if (pair) return ["fault"];
  if (isCommand(code)) return ["command"];
  if (kinds.length) return kinds;
  const isTitle = placement === "heading" || placement === "title";
  const next = isTitle && isMnemonic(code) ? /^\s(\p{L}+)$/u.exec(line.text.split(code)[1] ?? "")?.[1] : undefined;
  return kindsOfWord(next ?? /^\p{L}+(?=\W*\d)/u.exec(code)?.[0] ?? "");
}

/** "Part 5" is a division of the manual. */
const kindsOfWord = (word: string): CodeKind[] => specificKinds(kindsIn(word)).filter((kind) => kind !== "part");

/** Of the runs of words that begin at one place: a whole cell, else the first that has the form of a code. */
function codesOpening(text: string): Span[] {
  const opening = text.slice(0, OPENING_CHARS);
  const isUncut = ({ end }: Span): boolean => end < OPENING_CHARS;
  const commands = commandsIn(opening).filter((run) => isCommand(run.text) && isUncut(run));
  if (commands[0]?.start === 0) return commands;
  const runs = possibleCodes(opening).filter((run) => isUncut(run) && hasFormOfCode(run.text));
  const chosen: Span[] = [];
  for (const run of [...runs.filter((run) => run.text === text), ...runs]) {
    if (!chosen.some((other) => overlaps(other, run))) chosen.push(run);
  }
  return chosen;
}

/** One word, groups of digits, or a number after a prefix: "E 12" and "Alarm 14", but not "Pin 3" or "Step 2". */
function hasFormOfCode(run: string): boolean {
  const [, prefix] = /^(\p{L}+)\.? \d\S*$/u.exec(run) ?? [];
  if (prefix) return /^\p{Lu}{1,3}$/u.test(prefix) || kindsOfWord(prefix).length > 0;
  const isWord = !run.includes(" ") && couldBeCode(run) && !kindOf(run) && !NUMBERED_HEADING.test(run);
  return isWord || (/^[\d -]+$/.test(run) && isLongNumber(run));
}

/** A row gives its pair, or its number with the prefix of its heading, once. */
function isPartOfAnother(found: Occurrence, others: Occurrence[]): boolean {
  const { code, line, col, pair } = found;
  if (pair) return code !== pair;
  const isWhole = (other: Occurrence): boolean =>
    other.pair !== undefined ||
    (other.col === col && other.code !== code && other.code.endsWith(code) && other.kinds.length > 0);
  return others.some((other) => other.line === line && isWhole(other));
}
