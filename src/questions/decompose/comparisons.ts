// Finds the things that a clause compares, each as a whole phrase.

import { expandEllipsis } from "./ellipsis.js";
import {
  ARTICLE,
  AUXILIARY,
  andIn,
  BETWEEN,
  COMPARE,
  COMPARE_WITH,
  COMPARED,
  DEGREE,
  DIFFERENCE,
  DIFFERENCE_IN,
  FRAME,
  has,
  OR,
  pattern,
  THAN,
  VERSUS,
  WHICH,
} from "./grammar.js";
import { listItems } from "./list-items.js";

type ListSplitter = (list: string) => string[];

/** What follows the compared things and asks of each: ", what causes each", ": which is lighter". */
const TRAILING_QUESTION = /(?:[,:]| [-–—]) ([^,:]*)$/;
const COMPARING_WORDS = pattern(
  String.raw`(?:what(?:['’]?s| is| are) )?(?:the )?${DIFFERENCE}|\b(?:each|both|one|of them|which|is|has|more|less|compared?)\b`,
  "g",
);

export function comparedThings(clause: string, language: string): string[] | undefined {
  const and = andIn(language);
  const readings = [differenceBetween, differsFrom, moreThan, versus, compareWith, choice];
  return readings.map((read) => read(clause, and) ?? []).find((things) => things.length > 1);
}

const groupsOf = (source: string, clause: string): (string | undefined)[] =>
  pattern(source).exec(clause)?.slice(1) ?? [];

/** The things of a list, each with the `subject` that stood before the list and the trailing question that follows it. */
function eachOf(text: string, cut: ListSplitter, subject = ""): string[] {
  const list = text.replace(TRAILING_QUESTION, "");
  const isDetached = list !== text && cut(list).length === cut(text).length;
  const asked = isDetached ? (TRAILING_QUESTION.exec(text)?.[1] ?? "").replace(COMPARING_WORDS, "") : "";
  const lead = subject.trim() && `${subject.trim().replace(/[,:]$/, "")}:`;
  return expandEllipsis(cut(isDetached ? list : text)).map((thing) =>
    `${lead} ${thing} ${asked}`.replace(/\s+/g, " ").trim(),
  );
}

/** "the difference in oil capacity between A and B", "how does the oil capacity differ between A and B". */
function differenceBetween(clause: string, and: string): string[] | undefined {
  const [before = "", subject, list] = groupsOf(
    `^(.*?)${DIFFERENCE}(?: ${DIFFERENCE_IN})?(.*?) ${BETWEEN} (.+)$`,
    clause,
  );
  if (!list) return undefined;
  const lead = before
    .replace(pattern(FRAME), "")
    .replace(pattern(`^(?:(?:how )?${AUXILIARY}(?: there)? |explain |describe )?(?:(?:${ARTICLE}|any|main) )*`), "");
  return eachOf(list, (text) => listItems(text, `(?:${and}|${VERSUS})`), `${lead} ${subject}`);
}

/** "how does A differ from B". */
function differsFrom(clause: string): string[] | undefined {
  const [first, second] = groupsOf(
    `^how ${AUXILIARY} (.+?) (?:differ from|different from|compare (?:to|with)) (.+)$`,
    clause,
  );
  return first && second ? expandEllipsis([first, second]) : undefined;
}

/** "is A heavier than B", but not "is it higher than 200 bar". */
function moreThan(clause: string): string[] | undefined {
  const [first, measure, second] = groupsOf(
    `^${AUXILIARY} (.+?) ((?:(?<=^do(?:es)? .+)\\p{L}+ )?${DEGREE}(?: \\S+){0,3}?) ${THAN} (\\D.+)$`,
    clause,
  );
  if (!first || !second || has("^(?:normal|usual|before|expected)", second)) return undefined;
  return expandEllipsis([first.replace(/ the$/, ""), second]).map((thing) => `${thing} ${measure}`);
}

/** "A vs B", "A compared with B". */
function versus(clause: string): string[] {
  return eachOf(clause.replace(pattern(`^${COMPARE}:? `), ""), (text) => text.split(pattern(`,? ${VERSUS} `)));
}

/** "compare A with B", "how do A and B compare", "A und B im Vergleich". */
function compareWith(clause: string, and: string): string[] | undefined {
  const [list] = [
    `^(?:please |can you )?${COMPARE}:? (.+)$`,
    "^how (?:do|does) (.+? )(?:compare|differ)(?: (.+))?$",
    `^(.+?),? ${COMPARED}$`,
  ]
    .map((source) => groupsOf(source, clause).join("").replace(pattern(BETWEEN), "for").trim())
    .filter(Boolean);
  if (!list) return undefined;
  const conjunction = [and, ...COMPARE_WITH].find((word) => listItems(list, word).length > 1);
  return conjunction ? eachOf(list, (text) => listItems(text, conjunction)) : undefined;
}

/** "which holds more oil, A or B", "is it longer for A or for B", "is it the same for A and B". */
function choice(clause: string, and: string): string[] | undefined {
  if (!has(`${DEGREE}|${DIFFERENCE}$`, clause) || has(`${OR} ${DEGREE}`, clause)) return undefined;
  const conjunction = has(`^${AUXILIARY} .*\\b(?:same|different)\\b`, clause) ? and : OR;
  const [asked, list] = groupsOf(`^(?!how )${WHICH} (.+?)[,:] (.+)$`, clause);
  if (asked && list) return eachOf(list, (text) => listItems(text, conjunction), asked.replace(COMPARING_WORDS, ""));
  return has(`^${AUXILIARY}|\\bwhich\\b|${DIFFERENCE}$`, clause)
    ? eachOf(clause, (text) => listItems(text, conjunction))
    : undefined;
}
