// Numbered paragraphs become procedures. The count is followed through columns, past figures and over page breaks.
import { type Element, isFurniture, type Procedure, type TextBlock } from "../../manual/element.js";
import { type StepMarker, startsItem, stepMarker } from "../../text/markers.js";
import { opensNote } from "../../text/signal-words.js";
import { rounded, union } from "../geometry/box.js";
import type { Typography } from "../layout/paragraphs.js";
import { continuesSentence, joinWrapped } from "./cut-sentences.js";
import { type AssemblyObserver, type Continuation, continuesBecause, endsBecause } from "./decisions.js";
import { hasRole, isBody, mergeProvenance, samePath, type WorkingPage } from "./working-page.js";

/** A step can hide in a table or be misread, so the count may skip one. */
const MAX_INCREMENT = 2;
/** A numbered paragraph that is indented this much under a step is a sub-step. Further right, it is in another column. */
const MIN_SUBSTEP_INDENT_EM = 1;
const MAX_SUBSTEP_INDENT_EM = 5;
/** A paragraph that is indented this much under the last step is part of that step. */
const MIN_STEP_TEXT_INDENT_EM = 0.5;
const MAX_STEP_TEXT_INDENT_EM = 8;

/** A paragraph of body text. */
interface Entry {
  workingPage: WorkingPage;
  page: number;
  block: TextBlock;
  typography: Typography;
  marker?: StepMarker;
}

type Step = Entry & { marker: StepMarker };

/** A numbered list: its steps, and the paragraphs that belong to them. */
interface List {
  entries: Entry[];
  steps: Set<Entry>;
}

/** Replaces the paragraphs of each list by one procedure a page, and returns each list's procedures in order. */
export function gatherProcedures(
  workingPages: WorkingPage[],
  windowSize: number,
  observer?: AssemblyObserver,
): Procedure[][] {
  return findLists(workingPages.flatMap(entriesOf), windowSize, observer)
    .filter(({ steps }) => steps.size > 1)
    .map((list) => {
      const onPages = new Map<WorkingPage, Entry[]>();
      for (const entry of list.entries)
        onPages.set(entry.workingPage, [...(onPages.get(entry.workingPage) ?? []), entry]);
      return [...onPages].map(([workingPage, entries]) => replaceByProcedure(workingPage, entries, list.steps));
    });
}

function entriesOf(workingPage: WorkingPage): Entry[] {
  const { page, kind, elements } = workingPage.page;
  if (kind !== "content") return [];
  return elements.filter(isBody).flatMap((block) => {
    const typography = workingPage.typographies.get(block);
    return typography ? [{ workingPage, page, block, typography, marker: stepMarker(block.text) }] : [];
  });
}

function findLists(entries: Entry[], windowSize: number, observer?: AssemblyObserver): List[] {
  const lists: List[] = [];
  for (let index = 0; index < entries.length; index++) {
    if (!entries[index]?.marker) continue;
    const list = readList(entries, index, windowSize, observer);
    lists.push(list);
    index += list.entries.length - 1;
  }
  return lists;
}

/** The list whose first step is at `start`. The observer hears of each page break that it crosses, and of its end. */
function readList(entries: Entry[], start: number, windowSize: number, observer?: AssemblyObserver): List {
  const report = (earlier: Entry, later: Entry | undefined, verdict: Continuation): void =>
    observer?.pageBreak({
      subject: "procedure",
      page: earlier.page,
      nextPage: later?.page ?? earlier.page + 1,
      earlier: earlier.block,
      later: later?.block,
      ...verdict,
    });
  let end = start;
  let step = entries[start] as Step;
  const steps = new Set<Entry>([step]);
  let next = findNextStep(entries, end, windowSize);
  while (next.index !== undefined) {
    const following = entries[next.index] as Step;
    if (following.page > step.page) report(step, following, continuesBecause(next.reason));
    [step, end] = [following, next.index];
    steps.add(step);
    next = findNextStep(entries, end, windowSize);
  }
  while (steps.size > 1) {
    const [before, entry] = [entries[end] as Entry, entries[end + 1]];
    const reason = entry && whyPartOfStep(entry, before, step);
    if (!reason) break;
    if (entry.page > before.page) report(before, entry, continuesBecause(reason));
    end++;
  }
  report(entries[end] as Entry, undefined, endsBecause(next.reason));
  return { entries: entries.slice(start, end + 1), steps };
}

/** The step after the one at `from`: under the same headings, within the window, and before the count starts again. */
function findNextStep(entries: Entry[], from: number, windowSize: number): { index?: number; reason: string } {
  const step = entries[from] as Step;
  const number = `"${step.marker.text}"`;
  for (let index = from + 1; index < entries.length; index++) {
    const { page, block, typography, marker } = entries[index] as Entry;
    if (page - step.page >= windowSize) break;
    if (!samePath(block, step.block)) return { reason: `a new heading comes before any step after ${number}` };
    if (marker?.style !== step.marker.style) continue;
    const indent = page === step.page ? typography.bbox[0] - step.typography.bbox[0] : 0;
    if (indent > MIN_SUBSTEP_INDENT_EM * typography.size && indent < MAX_SUBSTEP_INDENT_EM * typography.size) continue;
    const increment = marker.value - step.marker.value;
    return increment >= 1 && increment <= MAX_INCREMENT
      ? { index, reason: `step "${marker.text}" follows ${number} under the same headings` }
      : { reason: `the next number after ${number} is "${marker.text}", on page ${page}` };
  }
  return { reason: `no step follows ${number} within ${windowSize - 1} pages` };
}

/** Why a paragraph after the last step is still part of it, or undefined when it is not. */
function whyPartOfStep(entry: Entry, before: Entry, step: Step): string | undefined {
  const { page, block, typography, marker } = entry;
  if (!samePath(block, step.block) || page > step.page + 1) return undefined;
  if (page === before.page && typography.bbox[1] > before.typography.bbox[1]) {
    const [indent, em] = [typography.bbox[0] - step.typography.bbox[0], step.typography.size];
    const indented = indent > MIN_STEP_TEXT_INDENT_EM * em && indent < MAX_STEP_TEXT_INDENT_EM * em;
    return indented && !opensNote(block.text) ? "it is indented under the last step" : undefined;
  }
  // In another column or on another page, indents cannot be compared.
  if (!marker) {
    const cut = continuesSentence(before.block.text, block.text, before.typography);
    return cut ? "a sentence of the last step goes on" : undefined;
  }
  const isSubStep = marker.style !== step.marker.style && (marker.value > 1 || before.block.text.endsWith(":"));
  return isSubStep ? `"${marker.text}" is a sub-step of the last step` : undefined;
}

function replaceByProcedure({ page }: WorkingPage, entries: Entry[], steps: Set<Entry>): Procedure {
  const own = new Map<Element, Entry>(entries.map((entry) => [entry.block, entry]));
  const { role: _, text: __, ...common } = (entries[0] as Entry).block;
  const bbox = rounded(union(entries.map(({ block }) => block.bbox)));
  const procedure: Procedure = { ...common, type: "procedure", bbox, steps: [] };
  let between: string[] = [];
  let before: Entry | undefined;
  for (const element of page.elements) {
    const entry = own.get(element);
    if (!entry) {
      if (before && !isFurniture(element) && !hasRole("heading")(element)) between.push(element.id);
      continue;
    }
    addTo(procedure, entry, steps.has(entry), before);
    mergeProvenance(procedure, element);
    const step = procedure.steps.at(-1);
    if (step && steps.has(entry) && between.length) [step.preceded_by, between] = [between, []];
    before = entry;
  }
  page.elements = page.elements.flatMap((element) =>
    element === entries[0]?.block ? procedure : own.has(element) ? [] : element,
  );
  return procedure;
}

function addTo({ steps }: Procedure, { block: { text }, marker }: Entry, isStep: boolean, before?: Entry): void {
  const last = steps.at(-1);
  if (isStep && marker) steps.push({ number: marker.text, text: text.slice(marker.text.length).trim() });
  else if (!last) steps.push({ number: "", text });
  else if (!startsItem(text) && continuesSentence(last.text, text, before?.typography))
    last.text = joinWrapped(last.text, text);
  else last.text += `\n${text}`;
}
