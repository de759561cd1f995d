// Cuts a compound question into its questions, and makes each one readable alone.
import { isStopWord } from "../terms/stop-words.js";
import { shareOut } from "./share-out.js";
import { ARTICLE, andIn, INVERSION, PREPOSITION, PRONOUN, pattern, QUESTION_WORD } from "./wording.js";

const OPENING = `¿?(?:(?:${PREPOSITION} )?${QUESTION_WORD}|${INVERSION})`;
const SENTENCE_END = /(?<=[?？;；])\s*|(?<=[\p{L}\d]{3}[.!])(?<!\b(?:fig|max|min|approx|bzw)\.)\s+(?=[\p{Lu}¿])/u;

export interface Clauses {
  /** What is told before anything is asked: "The boom sags overnight." */
  situation?: string;
  questions: string[];
}

export function readClauses(text: string, language: string): Clauses {
  const sentences = text.split(SENTENCE_END).filter((sentence) => /[\p{L}\d]/u.test(sentence));
  const asks = (sentence: string): boolean => /[?？;；]$/.test(sentence) || pattern(`^${OPENING}`).test(sentence);
  const firstAsked = Math.max(0, sentences.findIndex(asks));
  const situation = sentences.slice(0, firstAsked).join(" ") || undefined;
  const clauses = sentences
    .slice(firstAsked)
    .reduce<string[]>((asked, next, index, all) => {
      const isOwn = !index || asks(next) || /[;；]$/.test(all[index - 1] ?? "");
      return isOwn ? asked.concat(next) : asked.with(-1, `${asked.at(-1)} ${next}`);
    }, [])
    .flatMap((sentence) => splitSentence(sentence, language))
    .map((clause) => clause.replace(pattern(`^(?:${andIn(language)}|also),? |^¿|[?？;；.!,\\s]+$`, "g"), ""));

  const questions: string[] = [];
  for (const clause of clauses) {
    const previous = questions.at(-1);
    if (previous === undefined) questions.push(clause);
    else if (!subjectWords(clause, language).length) questions[questions.length - 1] = `${previous} and ${clause}`;
    else if (!subjectWords(previous, language).length) questions[questions.length - 1] = `${previous} and ${clause}`;
    else questions.push(complete(clause, previous, language));
  }
  return { situation, questions };
}

function splitSentence(sentence: string, language: string): string[] {
  const joined = pattern(String.raw`,?\s(?:${andIn(language)}|but)(?: also| then)?,?\s(?=${OPENING})`);
  // A comma alone parts two questions, but not a situation from its question.
  return sentence.split(joined).flatMap((part) => {
    const pieces = part.split(pattern(String.raw`,\s(?=${QUESTION_WORD})`));
    const areQuestions = pieces.every((piece) =>
      pattern(String.raw`^(?!when (?!is|do|should|must))${OPENING}`).test(piece),
    );
    return areQuestions ? pieces : [part];
  });
}

function subjectWords(text: string, language: string): string[] {
  return (text.match(/[\p{L}\d][\p{L}\d.-]*/gu) ?? []).filter((word) => !isStopWord(word, language));
}

/** Fills in what a question leaves to the one before it: "and on Modbus?", "what about the 520?", "how do I reset it?". */
function complete(clause: string, previous: string, language: string): string {
  const elliptical = `^(?:(?:what|how) about |(?:${QUESTION_WORD}(?: much| many| long| often)? )?(?=${PREPOSITION} (?!${QUESTION_WORD})(?:\\S+ ?){1,4}$))`;
  const rest = clause.replace(pattern(elliptical), "");
  if (pattern(elliptical).test(clause) && !/^to /i.test(rest)) return shareOut([previous, rest]).at(-1) ?? clause;
  const topic = topicOf(previous, language);
  if (!topic || clause.includes(topic)) return clause;
  const pronoun = pattern(`(?!(?<=(?:does|will) )it take)${PRONOUN}`);
  if (pronoun.test(clause)) return clause.replace(pronoun, () => topic);
  return subjectWords(clause, language).length < 2 ? `${clause} (${topic})` : clause;
}

/** What "it" would mean after this question: its code, else the thing that it asks about. */
function topicOf(question: string, language: string): string | undefined {
  const code = /(?<![\p{L}\d])(?:\p{Lu}{2,3} \d{2,}|\p{L}+[-.]?\d[\p{L}\d.-]*)/u.exec(question)?.[0];
  const phrases = [...question.matchAll(pattern(`(?:\\b(of|on|for) )?${ARTICLE} (?=(.+))`, "g"))];
  const [, , start = question] = phrases.findLast(([, preposition]) => preposition) ?? phrases[0] ?? [];
  const words = start.split(/[\s,]+/);
  const first = words.findIndex((word) => !isStopWord(word, language));
  const end = words.findIndex(
    (word, index) => index > first && (isStopWord(word, language) || /\p{L}{3}ed$/u.test(word)),
  );
  const phrase = words.slice(Math.max(0, first), end < 0 ? undefined : end).join(" ");
  return code && (!phrases.length || phrase.includes(code)) ? code : phrase || undefined;
}
