// Numbered paragraphs become procedures. The count is followed through columns, past figures and over page breaks.
import { type Element, isFurniture, type Procedure, type TextBlock } from "../../manual/element.js";
import { rounded, union } from "../geometry/box.js";
import { type StepMarker, startsItem, stepMarker } from "../layout/markers.js";
import type { Setting } from "../layout/paragraphs.js";
import { opensNote } from "../layout/signal-words.js";
import { joinWrapped, runsOn } from "./running-on.js";
import { absorb, hasRole, isBody, type Sheet, samePath } from "./sheet.js";

/** A step can hide in a table or be misread, so the count may skip one. */
const MAX_SKIP = 2;

interface Entry {
  sheet: Sheet;
  block: TextBlock;
  setting: Setting;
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
export function gatherProcedures(sheets: Sheet[], windowSize: number): Procedure[][] {
  return findLists(sheets.flatMap(entriesOf), windowSize)
    .filter(({ steps }) => steps.size > 1)
    .map((list) => {
      const onPages = new Map<Sheet, Entry[]>();
      for (const entry of list.entries) onPages.set(entry.sheet, [...(onPages.get(entry.sheet) ?? []), entry]);
      return [...onPages].map(([sheet, entries]) => replaceByProcedure(sheet, entries, list.steps));
    });
}

function entriesOf(sheet: Sheet): Entry[] {
  if (sheet.page.kind !== "content") return [];
  return sheet.page.elements.filter(isBody).flatMap((block) => {
    const setting = sheet.settings.get(block);
    return setting ? [{ sheet, block, setting, marker: stepMarker(block.text) }] : [];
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
    const { sheet, block, setting, marker } = entries[index] as Entry;
    if (sheet.page.page - step.sheet.page.page >= windowSize || !samePath(block, step.block)) return undefined;
    if (marker?.style !== step.marker.style) continue;
    const skip = marker.value - step.marker.value;
    const inset = sheet === step.sheet ? setting.bbox[0] - step.setting.bbox[0] : 0;
    if (inset > setting.size && inset < 5 * setting.size) continue;
    return skip >= 1 && skip <= MAX_SKIP ? index : undefined;
  }
  return undefined;
}

/** Whether a paragraph after the last step is still part of it: indented under it, or the rest of its sentence. */
function trails(entry: Entry | undefined, before: Entry, step: Step): boolean {
  if (!entry || !samePath(entry.block, step.block) || entry.sheet.page.page > step.sheet.page.page + 1) return false;
  const inset = entry.setting.bbox[0] - step.setting.bbox[0];
  const below = entry.sheet === before.sheet && entry.setting.bbox[1] > before.setting.bbox[1];
  if (below) return inset > step.setting.size / 2 && inset < 8 * step.setting.size && !opensNote(entry.block.text);
  const subStep =
    entry.marker &&
    entry.marker.style !== step.marker.style &&
    (entry.marker.value > 1 || before.block.text.endsWith(":"));
  return subStep || (!entry.marker && runsOn(before.block.text, entry.block.text, before.setting));
}

function replaceByProcedure({ page }: Sheet, entries: Entry[], steps: Set<Entry>): Procedure {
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
    absorb(procedure, element);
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
  else if (!startsItem(text) && runsOn(last.text, text, before?.setting)) last.text = joinWrapped(last.text, text);
  else last.text += `\n${text}`;
}
