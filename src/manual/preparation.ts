// What a job needs before its first step: the work to do first, and its tools and parts.
import { oneLine } from "../text/fold.js";
import { sentencesOf } from "../text/sentences.js";
import { wholeWord } from "../text/word-lists.js";
import { type Element, elementText } from "./element.js";
import { pageOfId } from "./element-base.js";

export interface Preparation {
  kind: "prerequisite" | "supplies";
  /** The title of the list, or the sentence that says to do something first. */
  text: string;
  /** Where the list stands, or the page that the sentence points to. Absent when that could not be found. */
  page?: number;
}

/** A longer line is a sentence that only mentions tools or conditions. */
const MAX_TITLE_CHARS = 50;
/** A longer sentence is a paragraph run together, whose "before" need not belong to its pointer. */
const MAX_POINTER_CHARS = 250;

const titled = (pattern: string): RegExp =>
  new RegExp(String.raw`^(?:\S+\s+){0,2}?${pattern}(?:\s+\S+){0,2}(?<!\.)$`, "iu");
const CONDITIONS = titled(`${wholeWord((of) => of.preparation?.conditions)}:?`);
const SUPPLIES = titled(`${wholeWord((of) => of.preparation?.supplies)}:?`);
const NAMES_EXHIBIT = new RegExp(
  wholeWord((of) => [of.labels?.figure, of.labels?.table]),
  "iu",
);
/** After an article, "first" is only the first of several things. */
const FIRST = new RegExp(
  String.raw`(?<!${wholeWord((of) => of.grammar?.articles)}\s)${wholeWord((of) => of.preparation?.first)}`,
  "iu",
);

/** What these elements, in reading order, say that their job needs. */
export function preparationIn(elements: Element[]): Preparation[] {
  const found = elements.flatMap((element, at) => {
    const isUnderConditions = [element.heading_path.at(-1), linesOf(elements[at - 1]).at(-1), linesOf(element)[0]].some(
      (title = "") => isTitle(title, CONDITIONS),
    );
    return [...listsIn(element), ...pointersIn(element, isUnderConditions)];
  });
  return found.filter((one, at) => found.findIndex(({ text }) => text === one.text) === at);
}

const linesOf = (element?: Element): string[] => (element ? elementText(element).split("\n") : []);

const isTitle = (text: string, pattern: RegExp): boolean => text.length <= MAX_TITLE_CHARS && pattern.test(text.trim());

export const isPreparationTitle = (text: string): boolean => isTitle(text, CONDITIONS) || isTitle(text, SUPPLIES);

function listsIn(element: Element): Preparation[] {
  if (element.type !== "text_block" && element.type !== "table") return [];
  const labels = linesOf(element).flatMap((line) => line.split(/ \| |\t|(?<=:) /));
  return labels.flatMap((label): Preparation[] => {
    const place = { text: oneLine(label).replace(/:$/, ""), page: pageOfId(element.id) };
    if (isTitle(label, CONDITIONS)) return [{ kind: "prerequisite", ...place }];
    return isTitle(label, SUPPLIES) ? [{ kind: "supplies", ...place }] : [];
  });
}

/** The sentences that send the reader to another section, in a first step, in a list of conditions, or with "first". */
function pointersIn(element: Element, isUnderConditions: boolean): Preparation[] {
  const toSections = element.references.filter(({ text, element_id }) => !element_id && !NAMES_EXHIBIT.test(text));
  if (!toSections.length || (element.type === "table" && !isUnderConditions)) return [];
  const isFirstPart = element.type === "procedure" && !element.cross_page_context.previous_part;
  const firstStep = isFirstPart ? oneLine(element.steps[0]?.text ?? "") : "";
  const texts = element.type === "procedure" ? element.steps.map(({ text }) => text) : linesOf(element);
  // A pointer is often a sentence of its own: "Drain the tank. See Section 4."
  const sentences = texts.flatMap((text) => {
    const all = sentencesOf(oneLine(text));
    return all.map((sentence, at) =>
      at && sentence.length <= MAX_TITLE_CHARS ? `${all[at - 1]} ${sentence}` : sentence,
    );
  });
  return toSections.flatMap(({ text: mention, page }): Preparation[] => {
    const text = sentences.find((sentence) => sentence.includes(mention) && sentence.length <= MAX_POINTER_CHARS);
    const comesFirst = text && (isUnderConditions || firstStep.includes(text) || FIRST.test(text));
    return comesFirst ? [{ kind: "prerequisite", text, page }] : [];
  });
}
