// Splits a question at an "and" that joins two things asked for, but not at that of "remove and clean the filter".

import { codesIn } from "../../text/codes/find-codes.js";
import { modelReaderFor } from "../../text/model-names.js";
import { expandEllipsis } from "./ellipsis.js";
import {
  ARTICLE,
  AUXILIARY,
  andIn,
  BETWEEN,
  EACH,
  FRAME,
  HOW_TO,
  has,
  PREPOSITION,
  PRONOUN,
  PROPERTY,
  pattern,
  QUESTION_WORD,
  RESPECTIVELY,
  SYMPTOM,
  WHICH,
} from "./grammar.js";
import { listItems } from "./list-items.js";

/** A question is split at two lists at most, one of properties and one of things. Each further list doubles the parts. */
const MAX_LISTS = 2;
/** In English, "bangs" and "stalled" may be verbs. */
const VERB_ENDING = /[^s']s\b|ed\b/;

/** The things that a clause asks for one by one, each as a whole phrase; undefined when it asks for one. */
export function listedThings(
  clause: string,
  models: string[],
  language: string,
  lists = MAX_LISTS,
): string[] | undefined {
  const and = andIn(language);
  const text = spellOutSlashes(clause, models).replace(pattern(`,? ${EACH}|^${EACH} `, "g"), "");
  const paired = has(RESPECTIVELY, clause) ? inOrder(text, and) : undefined;
  if (paired) return paired;

  const items = lastList(text, and);
  const [first = "", last = ""] = [items[0], items.at(-1)];
  const isOneThing = has(`(?:${BETWEEN}|across)(?: \\S+){1,4}$`, first) || has(`^(?:\\S+ )?${PRONOUN}`, last);
  if (items.length < 2 || isOneThing) return undefined;
  if (!has(EACH, clause) && !joinsNames(items, models) && !joinsFacts(first, last, language))
    return separateTasks(items);
  return expandEllipsis(items).flatMap(
    (part) => (lists > 1 && listedThings(part, models, language, lists - 1)) || part,
  );
}

/** "weight and height of the 410 and 520" has two lists. It is cut at the last, and each part is then cut again. */
function lastList(text: string, and: string): string[] {
  const items = listItems(text, and);
  const joint = items.findLastIndex((item, index) => index > 0 && index < items.length - 1 && has(PREPOSITION, item));
  if (joint < 0 || has(PREPOSITION, items[0] ?? "")) return items;
  const item = items[joint] ?? "";
  return [text.slice(0, text.indexOf(item) + item.length), ...items.slice(joint + 1)];
}

function spellOutSlashes(clause: string, models: string[]): string {
  return clause.replace(/[\p{L}\d-]+(?:\/[\p{L}\d-]+)+/gu, (list) =>
    list.split("/").every((name) => modelReaderFor(models).asked(name).length) ? list.replaceAll("/", " and ") : list,
  );
}

/** Models or codes on both sides: "the 642 and the 742", "F07011 and F30004", "frame 15 and frame 52". */
function joinsNames([first = "", second = ""]: string[], models: string[]): boolean {
  // A rating such as 230V names a variant as well.
  const isName = (word: string): boolean =>
    codesIn(word).length > 0 || /\d\p{L}|\d{3}/u.test(word) || modelReaderFor(models).asked(word).length > 0;
  const [name = "", next = ""] = second.replace(pattern(`^(?:${PREPOSITION} )?(?:${ARTICLE} )?`), "").split(" ");
  if (/^\p{L}+$/u.test(name) && /\d/.test(next)) return has(`\\b${name}s? \\S*\\d`, first);
  const isNumbered =
    /\b(?:model|size|type|frame|code|fault|error|alarm|parameter)s? [\d.-]+$/i.test(first) && /^\d/.test(name);
  return isNumbered || (isName(name) && first.split(" ").slice(-2).some(isName));
}

/** Whether "and" joins two properties, or two things with one property. With a verb, the text describes a symptom. */
function joinsFacts(first: string, last: string, language: string): boolean {
  const subject = first.replace(pattern(FRAME), "");
  if (subject === first && has(`^${QUESTION_WORD}`, first)) return asksTwice(first, last);
  const isCommand = subject === first && has(`^\\p{L}+ (?:the|an?|my) `, first) && !has(`^${PROPERTY}`, first);
  if (isCommand || has(SYMPTOM, `${subject} ${last}`)) return false;
  const lastHead = last.split(pattern(` ${PREPOSITION} `))[0] ?? "";
  if (has(`${PROPERTY}(?:$| ${PREPOSITION})`, subject) || has(`${PROPERTY}$`, lastHead)) return true;
  if (subject !== first && has(`^${ARTICLE} `, last)) return true;
  // With no known property, it takes two names of things: "payload and reach of the arm", "spindle oil and way oil".
  const isPhrase = !has(`${QUESTION_WORD}|${AUXILIARY}|^${PREPOSITION}`, subject);
  const areNames = language === "en" && isPhrase && !VERB_ENDING.test(`${subject} ${lastHead.split(" ")[0]}`);
  return areNames && (/ (?:of|for) /.test(last) || (subject.includes(" ") && lastHead.includes(" ")));
}

/**
 * "how much oil and coolant", "how many amps at 208 V and at 460 V", "how often do I change the oil and the filter".
 */
function asksTwice(first: string, last: string): boolean {
  if (has(HOW_TO, first)) return false;
  if (has(`^${WHICH} (?!${AUXILIARY})\\S+(?: \\S+)?$`, first)) return !has(`^${ARTICLE}`, last);
  const repeated = pattern(`^(${PREPOSITION}) `).exec(last)?.[1];
  if (repeated) return has(` ${repeated} `, first);
  const asksAmount = has(`^(?:how (?:much|many|often|long|\\p{L}+ (?:is|are))|${WHICH} (?:\\S+ )?${PROPERTY})`, first);
  return asksAmount && has(`^${ARTICLE} `, last) && !has(SYMPTOM, last);
}

/** "how do I bleed the brakes and adjust the clutch": two verbs, each with an object of its own. */
function separateTasks([first = "", ...others]: string[]): string[] | undefined {
  const frame = pattern(HOW_TO).exec(first)?.[0];
  if (!frame) return undefined;
  const tasks = [first.slice(frame.length), ...others];
  const isTask = (task: string): boolean => has(`^(?!${PREPOSITION})\\p{L}+ (?:\\p{L}+ )?${ARTICLE} \\S`, task);
  return tasks.every(isTask) ? tasks.map((task) => `${frame}${task}`) : undefined;
}

/** "the weight and height of the 410 and 520 respectively" pairs its two lists in order. */
function inOrder(text: string, and: string): string[] | undefined {
  const [, left, link, right] = pattern(`^(.+? ${and} .+?) (${PREPOSITION}) (.+ ${and} .+)$`).exec(text) ?? [];
  if (!left || !right) return undefined;
  const [facts = [], things = []] = [left, right].map((list) => expandEllipsis(listItems(list, and)));
  return facts.length === things.length ? facts.map((fact, index) => `${fact} ${link} ${things[index]}`) : undefined;
}
