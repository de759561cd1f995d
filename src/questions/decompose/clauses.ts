// Cuts a compound question into its questions, and makes each one readable alone.

import { identifiersIn } from "../../text/codes/find-codes.js";
import { isStopWord } from "../../text/stop-words.js";
import { anyOf, capitalise, wordsIn } from "../../text/word-lists.js";
import { expandEllipsis } from "./ellipsis.js";
import {
  ARTICLE,
  AUXILIARY,
  andIn,
  has,
  INVERSION,
  PREPOSITION,
  PRONOUN,
  pattern,
  QUESTION_WORD,
  WHICH,
} from "./grammar.js";

const OPENING = `¿?(?:(?:${PREPOSITION} )?${QUESTION_WORD}|${INVERSION})`;
const ABBREVIATION = anyOf(wordsIn((of) => of.grammar?.abbreviations).flatMap((word) => [word, capitalise(word)]));
const SENTENCE_END = new RegExp(
  String.raw`(?<=[?？;；])\s*|(?<=[\p{L}\d]{2}[.!])(?<!\b${ABBREVIATION}\.)\s+(?=[\p{Lu}¿])`,
  "u",
);
const ENDS_QUESTION = /[?？;；]$/;
/** How a question begins that leaves out the words of the one before: "on Modbus", "what on Modbus", "what about the 520". */
const ELLIPSIS = `^(?:(?:what|how) about |(?:${QUESTION_WORD}(?: much| many| long| often)? )?(?!to )(?=${PREPOSITION} (?!${QUESTION_WORD})\\S+(?: \\S+){0,3}$))`;

interface Clauses {
  /** What is told before anything is asked: "The boom sags overnight." */
  situation: string;
  questions: string[];
}

export function readClauses(text: string, language: string): Clauses {
  const sentences = text.split(SENTENCE_END).filter((sentence) => /[\p{L}\d]/u.test(sentence));
  const firstAsked = Math.max(0, sentences.findIndex(asks));
  const situation = sentences.slice(0, firstAsked).join(" ");
  const clauses = withRemarks(sentences.slice(firstAsked))
    .flatMap((sentence) => splitSentence(sentence, language))
    .map((clause) =>
      clause.replace(pattern(`^¿?(?:(?:${andIn(language)}|also),? )?`), "").replace(/[?？;；.!, ]{1,4}$/, ""),
    );

  const questions: string[] = [];
  let topic = topicOf(situation, language);
  for (const clause of clauses) {
    const previous = questions.at(-1);
    const isEmpty = (question: string): boolean => !subjectWords(question, language).length;
    if (previous === undefined) questions.push(clauses.length > 1 ? withTopic(clause, topic, language) : clause);
    else if (isEmpty(clause) || isEmpty(previous)) questions.splice(-1, 1, `${previous} and ${clause}`);
    else if (has(ELLIPSIS, clause))
      questions.push(expandEllipsis([previous, clause.replace(pattern(ELLIPSIS), "")])[1] ?? clause);
    else if (sharesVerb(previous, clause)) questions.splice(-1, 1, ...expandEllipsis([previous, clause]));
    else questions.push(withTopic(clause, topic, language));
    if (!topic || !has(PRONOUN, clause)) topic = topicOf(clause, language) ?? topic;
  }
  return { situation, questions };
}

const asks = (sentence: string): boolean => ENDS_QUESTION.test(sentence) || has(`^${OPENING}`, sentence);

/** A sentence that asks nothing is a remark on the question before it. */
function withRemarks(sentences: string[]): string[] {
  const questions: string[] = [];
  for (const sentence of sentences) {
    const previous = questions.at(-1);
    if (previous === undefined || asks(sentence) || /[;；]$/.test(previous)) questions.push(sentence);
    else questions.splice(-1, 1, `${previous} ${sentence}`);
  }
  return questions;
}

function splitSentence(sentence: string, language: string): string[] {
  return sentence.split(pattern(`,? (?:${andIn(language)}|but)(?: also| then)?,? (?=${OPENING})`)).flatMap((part) => {
    // A comma alone separates two whole questions, but not a situation from its question, nor a question from its tag.
    const pieces = part.split(pattern(`, (?=${QUESTION_WORD}(?: \\S+){2})`));
    return pieces.every((piece) => has(`^(?!when (?!${AUXILIARY}))${OPENING}`, piece)) ? pieces : [part];
  });
}

/** Whether two clauses share the verb of the second: "which oil" and "which coolant should I use". */
function sharesVerb(previous: string, clause: string): boolean {
  const [opening] = pattern(`^${WHICH} (?!${AUXILIARY})(?=\\S+(?: \\S+)?$)`).exec(previous) ?? [];
  return opening !== undefined && has(`^${opening}\\S+(?: \\S+)? (?:${AUXILIARY}|${PREPOSITION})`, clause);
}

function subjectWords(text: string, language: string): string[] {
  return (text.match(/[\p{L}\d][\p{L}\d.-]*/gu) ?? []).filter((word) => !isStopWord(word, language));
}

/** Names the topic in place of "it", or after a question too short to have a subject. */
function withTopic(clause: string, topic: string | undefined, language: string): string {
  if (!topic || clause.includes(topic)) return clause;
  const pronoun = pattern(`(?!it take)${PRONOUN}`);
  if (pronoun.test(clause)) return clause.replace(pronoun, () => topic);
  return subjectWords(clause, language).length < 2 ? `${clause} (${topic})` : clause;
}

/** What "it" would mean after this sentence: its code, else the thing that it is about. */
function topicOf(sentence: string, language: string): string | undefined {
  const [code] = identifiersIn(sentence);
  if (code) return code;
  const phrases = [...sentence.matchAll(pattern(`(?:\\b(of|on|for) )?${ARTICLE} (?=(.+))`, "g"))];
  const [, , start = sentence] = phrases.findLast(([, preposition]) => preposition) ?? phrases[0] ?? [];
  const words = start.split(/[\s,]+/);
  const first = words.findIndex((word) => !isStopWord(word, language));
  const end = words.findIndex(
    (word, index) => index > first && (isStopWord(word, language) || /\p{L}{3}ed$/u.test(word)),
  );
  return first < 0
    ? undefined
    : words
        .slice(first, end < 0 ? undefined : end)
        .join(" ")
        .replace(/\.$/, "") || undefined;
}
