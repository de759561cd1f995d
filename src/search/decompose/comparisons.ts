// Finds the things that a clause compares, each as a whole phrase.
import { shareOut } from "./share-out.js";
import { ARTICLE, andIn, BETWEEN, COMPARE, DIFFERENCE, FRAME, OR, pattern, QUESTION_WORD, VERSUS } from "./wording.js";

/** Cuts "A, B and C" at its last conjunction and at the commas before it. */
export function listItems(text: string, conjunction: string): string[] {
  const [, before, after] =
    pattern(String.raw`^(.+?),?\s${conjunction}\s(?!.*\s${conjunction}\s)(.+)$`).exec(text) ?? [];
  if (!before || !after) return [text];
  const pieces = before.split(pattern(String.raw`,?\s${conjunction}\s|,\s`));
  // A comma that a long stretch follows ends an introduction, not an item.
  const length = (piece: string): number => piece.split(" ").length;
  const lead = pieces.findLastIndex((piece, index) => index > 0 && length(piece) > MAX_ITEM_WORDS);
  return [pieces.slice(0, Math.max(0, lead) + 1).join(", "), ...pieces.slice(Math.max(0, lead) + 1), after];
}

const MAX_ITEM_WORDS = 4;

/** What follows the compared things and asks of each: ", what causes each", ": which is lighter". */
const AFTERTHOUGHT = pattern(String.raw`(?:[,:]|\s[-–—])\s((?:${QUESTION_WORD})?[^,:]*)$`);
const COMPARING_WORDS = pattern(
  String.raw`(?:what(?:['’]?s| is| are) )?(?:the )?${DIFFERENCE}|\b(?:each|both|one|of them|which|is|has|more|less|higher|lower|compared?)\b`,
  "g",
);

export function comparedThings(clause: string, language: string): string[] | undefined {
  const and = andIn(language);
  const found = differenceBetween(clause, and) ?? versus(clause) ?? compareWith(clause, and) ?? choice(clause);
  return found && found.length > 1 ? found : undefined;
}

function withSubject(text: string, cut: (list: string) => string[], subject = ""): string[] {
  const [, afterthought] = AFTERTHOUGHT.exec(text) ?? [];
  const list = text.replace(AFTERTHOUGHT, "");
  const detached = afterthought !== undefined && cut(list).length === cut(text).length && cut(list).length > 1;
  const asked = detached ? afterthought.replace(COMPARING_WORDS, "") : "";
  return shareOut(cut(detached ? list : text)).map((item) =>
    [subject, item, asked].join(" ").replace(/\s+/g, " ").trim(),
  );
}

/** "the difference in oil capacity between A and B", "how does the oil capacity differ between A and B". */
function differenceBetween(clause: string, and: string): string[] | undefined {
  const [, before = "", subject = "", list] =
    pattern(String.raw`^(.*?)${DIFFERENCE}(?: (?:in|of|bei[m]?|im|de|di|en))?(.*?)\s${BETWEEN}\s(.+)$`).exec(clause) ??
    [];
  if (!list) return undefined;
  const lead = before
    .replace(pattern(FRAME), "")
    .replace(
      pattern(String.raw`^\W*(?:(?:how (?:do|does)|is there|explain|describe) )?(?:(?:${ARTICLE}|any|main) )*`),
      "",
    );
  const cut = (text: string): string[] => listItems(text, `(?:${and}|${VERSUS})`);
  return withSubject(list, cut, `${lead} ${subject}`.trim().replace(/(?<=[^,:])$/, ":"));
}

/** "A vs B", "A compared with B", "how does A differ from B", "is A heavier than B". */
function versus(clause: string): string[] | undefined {
  const [, first, second] =
    pattern(String.raw`^how (?:do|does|is|are) (.+?) (?:differ from|different from|compare (?:to|with)) (.+)$`).exec(
      clause,
    ) ?? [];
  if (first && second) return shareOut([first, second]);
  const [, one, measure, other] =
    /^(?:how much )?(?:is|are|does|do) (.+?) ((?:(?:\w+ )?(?:more|less|fewer)|(?:have an? )?\w{2,}er)(?: \w+){0,3}?) than (\D.+|\d+[a-z]*)$/i.exec(
      clause,
    ) ?? [];
  if (one && other && !/\b(?:rather|other)$/.test(measure ?? "")) {
    return shareOut([one, other]).map((item) => `${item} ${measure}`);
  }
  const cut = (text: string): string[] => text.split(pattern(String.raw`,?\s${VERSUS}\s`));
  return cut(clause).length > 1 ? withSubject(clause.replace(pattern(`^${COMPARE}:? `), ""), cut) : undefined;
}

/** "compare A with B", "how do A and B compare", "A und B im Vergleich". */
function compareWith(clause: string, and: string): string[] | undefined {
  const list =
    pattern(String.raw`^(?:please |can you )?${COMPARE}:?\s(.+)$`).exec(clause)?.[1] ??
    pattern(
      String.raw`^(?:wie unterscheiden sich |how (?:do|does) )?(.+?),? (?:im vergleich|compared?|comparison|differ)$`,
    ).exec(clause)?.[1] ??
    pattern(String.raw`^(?:wie|worin) unterscheiden sich (.+)$`).exec(clause)?.[1];
  if (!list) return undefined;
  const conjunction = [and, "(?:against|to|mit|avec|con|met)", "with"].find((word) => listItems(list, word).length > 1);
  return conjunction ? withSubject(list, (text) => listItems(text, conjunction)) : undefined;
}

/** "which holds more oil, A or B". */
function choice(clause: string): string[] | undefined {
  const [, asked = "", list] = /^(?:which|what|welche[rs]?)\b(.+?)[,:] (.+)$/i.exec(clause) ?? [];
  if (!list || !/\b(?:more|less|most|least|mehr|\w{3,}er|\w{3,}est)\b/i.test(asked)) return undefined;
  return withSubject(list, (text) => listItems(text, OR), `${asked.replace(COMPARING_WORDS, "").trim()}:`);
}
