// Tells an "and" that joins two questions from an innocent one, as in "remove and clean the filter".
import { listItems } from "./comparisons.js";
import { shareOut } from "./share-out.js";
import {
  ARTICLE,
  andIn,
  BETWEEN,
  EACH,
  FRAME,
  HOW_TO,
  PREPOSITION,
  PRONOUN,
  PROPERTY,
  pattern,
  QUESTION_WORD,
  VERB,
} from "./wording.js";

const CODE = String.raw`[\p{L}\d][\p{L}\d.,/-]*`;
const has = (source: string, text: string): boolean => pattern(source).test(text);

/** The things that a clause asks for one by one, each as a whole phrase; undefined when it asks for one. */
export function listedThings(clause: string, models: string[], language: string): string[] | undefined {
  const and = andIn(language);
  const text = spellOutSlashes(clause, models)
    .replace(pattern(`,? ?${EACH}`, "g"), "")
    .trim();
  const paired = has(`(?!both)${EACH}`, clause) ? inOrder(text, and) : undefined;
  if (paired) return paired;
  const items = listItems(text, and);
  const [first = "", last = ""] = [items[0], items.at(-1)];
  if (items.length < 2 || has(`${BETWEEN}(?: \\S+){1,4}$`, first) || has(`^(?:\\S+ )?${PRONOUN}`, last))
    return undefined;
  if (has(HOW_TO, first)) return separateTasks(items) ?? (joinsNames(items, models) ? shareOut(items) : undefined);
  if (!has(EACH, clause) && !joinsNames(items, models) && !joinsFacts(first, last)) return undefined;
  // "weight and height of the 410 and 520" is cut at its last list, and each part is cut again.
  return splitLast(text, items, and).flatMap((part) => listedThings(part, models, language) ?? part);
}

function splitLast(text: string, items: string[], and: string): string[] {
  const conjunctions = [...text.matchAll(pattern(String.raw`\s${and}\s`, "g"))];
  const last = conjunctions.at(-1);
  const twoLists = last && conjunctions.length > 1 && items.slice(1, -1).some((item) => has(PREPOSITION, item));
  return shareOut(twoLists ? [text.slice(0, last.index), text.slice(last.index + last[0].length)] : items);
}

function spellOutSlashes(clause: string, models: string[]): string {
  return clause.replace(/[\p{L}\d-]+(?:\/[\p{L}\d-]+)+/gu, (list) =>
    list.split("/").every((name) => isModel(name, models)) ? list.replaceAll("/", " and ") : list,
  );
}

const isModel = (word: string, models: string[]): boolean =>
  models.some((model) => model.toLowerCase() === word.toLowerCase());

/** Models or codes on both sides: "the 642 and the 742", "F07011 and F30004", "frame 15 and frame 52". */
function joinsNames(items: string[], models: string[]): boolean {
  const [first = "", second = ""] = items;
  const isName = (word = ""): boolean =>
    isModel(word, models) || /\p{L}.*\d|\d.*\p{L}|\d{3}|^\p{L}?\p{Ll}\p{Lu}/u.test(word);
  const [, label, name] =
    pattern(`^(?:${PREPOSITION} )?(?:${ARTICLE} )?(?:(\\p{L}+) (?=\\S*\\d))?(${CODE})`).exec(second) ?? [];
  if (label) return has(`\\b${label}s? \\S*\\d`, first);
  const counted =
    /\b(?:models?|sizes?|types?|frames?|codes?|faults?|errors?|alarms?) \d+$/i.test(first) && /^\d/.test(name ?? "");
  return counted || (isName(name) && first.split(" ").slice(-2).some(isName));
}

/** A property on either side, or one property of two things; and no verb, which would make it a symptom's story. */
function joinsFacts(first: string, last: string): boolean {
  const asked = has(FRAME, first);
  const subject = first.replace(pattern(FRAME), "");
  const isQuestion = has(`^\\W*${QUESTION_WORD}`, first);
  if (has(VERB, last) && !isQuestion) return false;
  const repeated = pattern(`^(${PREPOSITION}) (?!${ARTICLE}$)`).exec(last)?.[1];
  if (repeated && has(`(?:^| )${repeated} `, first)) return isQuestion || has(PROPERTY, first);
  if (isQuestion && !asked)
    return (
      has(`${PROPERTY}$`, first) ||
      (has(`^how (?:much|many|often|long) .* ${ARTICLE} `, first) && has(`^${ARTICLE} `, last))
    );
  if (has(VERB, subject)) return false;
  const lastHead = last.split(pattern(` ${PREPOSITION} `))[0] ?? "";
  const bothNamed = asked && has(`^${ARTICLE} `, last);
  return bothNamed || has(`${PROPERTY}(?:$| ${PREPOSITION} )`, subject) || has(`${PROPERTY}$`, lastHead);
}

/** "how do I bleed the brakes and adjust the clutch": two verbs, each with an object of its own. */
function separateTasks([first = "", ...others]: string[]): string[] | undefined {
  const frame = pattern(HOW_TO).exec(first)?.[0] ?? "";
  const tasks = [first.slice(frame.length), ...others];
  const isTask = (task: string): boolean =>
    has(`^\\p{L}+ (?:\\p{L}+ )?${ARTICLE} \\S`, task) && !has(`^${PREPOSITION}`, task);
  return tasks.every(isTask) ? tasks.map((task) => `${frame}${task}`) : undefined;
}

/** "the weight and height of the 410 and 520 respectively" pairs its two lists in order. */
function inOrder(text: string, and: string): string[] | undefined {
  const [, left, link, right] =
    pattern(String.raw`^(.+?\s${and}\s.+?)\s(${PREPOSITION})\s(.+\s${and}\s.+)$`).exec(text) ?? [];
  if (!left || !right) return undefined;
  const [facts = [], things = []] = [left, right].map((list) => shareOut(listItems(list, and)));
  return facts.length === things.length ? facts.map((fact, index) => `${fact} ${link} ${things[index]}`) : undefined;
}
