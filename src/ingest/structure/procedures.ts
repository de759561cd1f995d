// Numbered paragraphs become procedures. The count is followed through columns, past figures and over page breaks.
import { type Element, isFurniture, type Procedure, type TextBlock } from "../../manual/element.js";
import { type StepMarker, startsItem, stepMarker } from "../../text/markers.js";
import { opensNote } from "../../text/signal-words.js";
import { rounded, union } from "../geometry/box.js";
import type { Typography } from "../layout/paragraphs.js";
import { continuesSentence, joinWrapped } from "./cut-sentences.js";
import { hasRole, isBody, mergeProvenance, samePath, type WorkingPage } from "./working-page.js";

/** A step can hide in a table or be misread, so the count may skip one. */
const MAX_SKIP = 2;

interface Entry {
  workingPage: WorkingPage;
  block: TextBlock;
  typography: Typography;
  marker?: StepMarker;
}

type Step = Entry & { marker: StepMarker };

/** A numbered list: its steps, and the paragraphs that belong to them. */
interface List {
  entries: Entry[];
  steps: Set<Entry>;
  last: Step;
}

/** Replaces the paragraphs of each list by one procedure a page, and returns each list's procedures in order. */
export function gatherProcedures(workingPages: WorkingPage[], windowSize: number): Procedure[][] {
  return findLists(workingPages.flatMap(entriesOf), windowSize)
    .filter(({ steps }) => steps.size > 1)
    .map((list) => {
      const onPages = new Map<WorkingPage, Entry[]>();
      for (const entry of list.entries)
        onPages.set(entry.workingPage, [...(onPages.get(entry.workingPage) ?? []), entry]);
      return [...onPages].map(([workingPage, entries]) => replaceByProcedure(workingPage, entries, list.steps));
    });
}

function entriesOf(workingPage: WorkingPage): Entry[] {
  if (workingPage.page.kind !== "content") return [];
  return workingPage.page.elements.filter(isBody).flatMap((block) => {
    const typography = workingPage.typographies.get(block);
    return typography ? [{ workingPage, block, typography, marker: stepMarker(block.text) }] : [];
  });
}

function findLists(entries: Entry[], windowSize: number): List[] {
  const lists: List[] = [];
  for (let index = 0; index < entries.length; index++) {
    const first = entries[index] as Entry;
    if (!first.marker) continue;
    const list: List = { entries: [first], steps: new Set([first]), last: first as Step };
    for (
      let next = nextStep(entries, index, list.last, windowSize);
      next;
      next = nextStep(entries, index, list.last, windowSize)
    ) {
      list.last = entries[next] as Step;
      list.entries.push(...entries.slice(index + 1, next), list.last);
      list.steps.add(list.last);
      index = next;
    }
    while (list.steps.size > 1 && trails(entries[index + 1], entries[index] as Entry, list.last))
      list.entries.push(entries[++index] as Entry);
    lists.push(list);
  }
  return lists;
}

/** Where the step after `step` stands: under the same headings, within the window, and before the count starts again. */
function nextStep(entries: Entry[], from: number, step: Step, windowSize: number): number | undefined {
  for (let index = from + 1; index < entries.length; index++) {
    const { workingPage, block, typography, marker } = entries[index] as Entry;
    if (workingPage.page.page - step.workingPage.page.page >= windowSize || !samePath(block, step.block))
      return undefined;
    if (marker?.style !== step.marker.style) continue;
    const skip = marker.value - step.marker.value;
    const inset = workingPage === step.workingPage ? typography.bbox[0] - step.typography.bbox[0] : 0;
    if (inset > typography.size && inset < 5 * typography.size) continue;
    return skip >= 1 && skip <= MAX_SKIP ? index : undefined;
  }
  return undefined;
}

/** Whether a paragraph after the last step is still part of it: indented under it, or the rest of its sentence. */
function trails(entry: Entry | undefined, before: Entry, step: Step): boolean {
  if (!entry || !samePath(entry.block, step.block) || entry.workingPage.page.page > step.workingPage.page.page + 1)
    return false;
  const inset = entry.typography.bbox[0] - step.typography.bbox[0];
  const below = entry.workingPage === before.workingPage && entry.typography.bbox[1] > before.typography.bbox[1];
  if (below)
    return inset > step.typography.size / 2 && inset < 8 * step.typography.size && !opensNote(entry.block.text);
  const subStep =
    entry.marker &&
    entry.marker.style !== step.marker.style &&
    (entry.marker.value > 1 || before.block.text.endsWith(":"));
  return subStep || (!entry.marker && continuesSentence(before.block.text, entry.block.text, before.typography));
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
