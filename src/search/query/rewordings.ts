// The caller's other wordings of a question, without the codes and models that would lead to another answer.
import type { ManualModels } from "../../manual/model-families.js";
import { isCodeOrLongNumber } from "../../text/codes/find-codes.js";
import { codeKey } from "../../text/codes/spelling.js";
import { oneLine, squash } from "../../text/fold.js";
import { blankOut } from "../../text/span.js";
import { tokenize } from "../../text/tokenize.js";
import { type QueryModels, readQueryModels } from "./models.js";

/** A rewording that says nothing, or the same as an earlier wording, is left out. */
export function readRewordings(also: string[], question: QueryModels, manuals: ManualModels[]): QueryModels[] {
  const seen = new Set(["", squash(question.text)]);
  return also.flatMap((typed) => {
    const text = oneLine(withoutOtherCodes(withoutOtherModels(typed, question, manuals), question));
    if (seen.has(squash(text))) return [];
    seen.add(squash(text));
    return readQueryModels(text, manuals);
  });
}

function withoutOtherModels(typed: string, question: QueryModels, manuals: ManualModels[]): string {
  const asked = question.mentions.flatMap(({ models }) => models);
  const { text, mentions } = readQueryModels(typed, manuals);
  return blankOut(
    text,
    mentions.filter(({ models }) => !models.some((model) => asked.includes(model))),
  );
}

/** Where the question has no code, a rewording's code stays, and is matched as any other word is. */
function withoutOtherCodes(text: string, question: QueryModels): string {
  const wordsOf = (some: string): string[] => tokenize(some, "en").map(({ word }) => word);
  if (!wordsOf(blankOut(question.text, question.mentions)).some(isCodeOrLongNumber)) return text;
  const asked = new Set(wordsOf(question.text).map(codeKey));
  const isOther = (word: string): boolean => isCodeOrLongNumber(word) && !asked.has(codeKey(word));
  return text.replace(/\S+/g, (run) => (wordsOf(run).some(isOther) ? "" : run));
}
