// Reads which of a manual's models a text speaks of: in a heading, a cell, a question or a claim.
import { memoize } from "./memoize.js";
import {
  AFTER_RATING,
  LEAD_IN_CHARS,
  MentionFinder,
  MODEL_WORD,
  type ModelMention,
  textBefore,
} from "./model-mentions.js";
import { ratingListsIn } from "./model-ratings.js";
import { measureAt } from "./quantities.js";
import { blankOut } from "./span.js";
import { wholeWord } from "./word-lists.js";

export type { ModelMention };

const TO = wholeWord((of) => of.quantities?.to);
const EXCEPT = wholeWord((of) => of.models?.except);

/** The source of a pattern for what stands between two names in a list, for the flags "iu". */
export const LIST_SEPARATOR = String.raw`(?:\s*(?:[,;/&、]|${wholeWord((of) => [of.grammar?.and, of.grammar?.shortAnd, of.grammar?.or, of.quantities?.to])}|[-–](?=\s))\s*|\s+)`;

const HAS_MODEL_WORD = new RegExp(MODEL_WORD, "iu");
const EXCEPTION = new RegExp(EXCEPT, "iu");
const OPEN_ENDED = new RegExp(`[≤≥≦≧]|${wholeWord((of) => of.models?.openEnded)}`, "iu");
const RANGE_LINK = new RegExp(String.raw`^\s*(?:[-–~～…]|\.{2,3}|${TO})\s*$`, "iu");
/** The words that a list of models has besides their names. */
const LIST_WORD = new RegExp(
  `${MODEL_WORD}|${EXCEPT}|${TO}|${wholeWord((of) => [of.models?.filler, of.grammar?.articles, of.grammar?.and, of.grammar?.shortAnd, of.grammar?.or])}`,
  "giu",
);
/** An exception reaches no further than its bracket or its sentence. */
const CLAUSE_END = /[);:?!]|\.\s/;

/** What makes a name a longer one: the "-B" of "KX40-B", the "G" of "KX40 G". */
const SUFFIX = /^(?:-[\p{Lu}\d]| [B-Z](?![\p{L}\p{N}]))/u;
const JOINT = String.raw`\s*(?:[,;/&、]|${wholeWord((of) => [of.grammar?.and, of.grammar?.or, of.quantities?.to])})\s*`;
const WORD = String.raw`[\p{L}\p{N}][\p{L}\p{N}.-]*`;
const NEXT_IN_LIST = new RegExp(`^(?:${JOINT}){1,2}(${WORD}.*)`, "iu");
const PREVIOUS_IN_LIST = new RegExp(`(${WORD})(?:${JOINT}){1,2}$`, "iu");

export const hasModelWord = (text: string): boolean => HAS_MODEL_WORD.test(text);

const hasOnlyListWords = (text: string): boolean => !/[\p{L}\p{N}]/u.test(text.replace(LIST_WORD, ""));

/** Whether a text begins with a name of this one's kind: with digits that are no quantity, or in capitals alone. */
function beginsLike(text: string, name: string): boolean {
  const [word = ""] = /^[\p{L}\p{N}.-]+/u.exec(text) ?? [];
  if (/\d/.test(name)) return /\d/.test(word) && measureAt(text, 0, ".")?.unit === undefined;
  return /^\p{Lu}+$/u.test(name) && /^\p{Lu}{2}/u.test(word) && !hasOnlyListWords(word);
}

export class ModelReader extends MentionFinder {
  /**
   * Every place where the text has a model's name or number, excepted ones too. A quantity is a model only when it is
   * a model's rating and is used as a name: "the 5 hp" or "5 hp units", but not "the fan takes 5 hp".
   */
  mentionsIn(text: string): ModelMention[] {
    return this.possibleMentionsIn(text).filter((mention) => mention.isIntroduced || !this.isRating(mention));
  }

  /** The models that a question is about. People shorten names, so a number alone counts. */
  asked(question: string): string[] {
    return this.selectedBy(this.mentionsIn(question), question);
  }

  /** The models that a caller means by a name. A maker may stand before it, but "KX40 Plus" is not the KX40. */
  meantBy(name: string): string[] {
    const mentions = this.possibleMentionsIn(name);
    const rest = blankOut(name, [...mentions, ...ratingListsIn(name)]);
    const following = rest.slice(mentions.at(-1)?.end).replace(AFTER_RATING, "");
    const isWhole = !/\d/.test(rest) && !/\p{L}/u.test(following);
    return isWhole ? this.selectedBy(mentions, name) : [];
  }

  /**
   * The models that a heading or a caption is for. A manual gives their names in full. There are none when the text
   * may be for more than those: a part of a list would be a false statement about the rest.
   */
  named(text: string): string[] {
    const mentions = this.fullNamesIn(text);
    if (!mentions.length) return [];
    const rest = blankOut(text, mentions);
    const [only] = mentions.length === 1 ? mentions : [];
    if (only && this.numbersSomethingElse(only, text)) return [];
    const mayBeForMore = OPEN_ENDED.test(rest) || mentions.some((mention) => this.hasUnknownBeside(mention, rest));
    return mayBeForMore ? [] : this.selectedBy(mentions, text);
  }

  /** As `named`, for text in which a number or a rating is more likely a value: it counts only in a list of models alone. */
  stated(text: string): string[] {
    const named = this.named(text);
    return named.every((model) => !this.couldBeValue(model)) || this.isList(text) || hasModelWord(text) ? named : [];
  }

  /** Whether the model's name is a number or a rating. */
  couldBeValue(model: string): boolean {
    return !/\p{L}/u.test(model) || this.ratings.has(model);
  }

  /** Whether the text is a list of models and nothing else: "For models 410 and 520 only". */
  isList(text: string): boolean {
    const mentions = this.fullNamesIn(text);
    // "5 hp / 4 kW" gives one model in two units.
    const ratings = mentions.some((mention) => this.isRating(mention)) ? ratingListsIn(text) : [];
    return hasOnlyListWords(blankOut(text, [...mentions, ...ratings]));
  }

  /** The models that these mentions select, with ranges ("410 to 730") and exceptions ("all except the 410") applied. */
  selectedBy(mentions: ModelMention[], text: string): string[] {
    const [included, excepted] = [new Set<string>(), new Set<string>()];
    const rest = blankOut(text, mentions);
    mentions.forEach((mention, index) => {
      const last = mentions[index - 1];
      const isRange = last && RANGE_LINK.test(text.slice(last.end, mention.start));
      const models = [...(isRange ? this.between(last, mention) : []), ...mention.models];
      const clause = rest.slice(0, mention.start).split(CLAUSE_END).at(-1) ?? "";
      const exception = clause.search(EXCEPTION);
      if (exception < 0) for (const model of models) included.add(model);
      else if (hasOnlyListWords(clause.slice(exception))) for (const model of models) excepted.add(model);
      // Otherwise the exception may or may not be the model: "all lights work except the horn on my 410".
    });
    const candidates = included.size || !excepted.size ? [...included] : this.models;
    return candidates.filter((model) => !excepted.has(model));
  }

  private fullNamesIn(text: string): ModelMention[] {
    return this.possibleMentionsIn(text).filter(({ isShort }) => !isShort);
  }

  private isRating({ models }: ModelMention): boolean {
    return models.some((model) => this.ratings.has(model));
  }

  /** Whether a bare number follows a word that it numbers, as in "Fault 410". */
  private numbersSomethingElse({ text: name, start }: ModelMention, text: string): boolean {
    const [word] = /[A-Za-z]{2,}\.? $/.exec(textBefore(text, start)) ?? [];
    return !/\D/.test(name) && word !== undefined && !hasOnlyListWords(word) && !hasModelWord(text);
  }

  /** Whether the name goes on, or is listed with one that is no known model. `rest` is the text without the known ones. */
  private hasUnknownBeside(mention: ModelMention, rest: string): boolean {
    const rating = this.ratings.get(mention.models[0] ?? "");
    if (rating) return ratingListsIn(rest).some(({ unit }) => unit === rating.unit);
    const after = rest.slice(mention.end);
    const [, previous = ""] = PREVIOUS_IN_LIST.exec(textBefore(rest, mention.start)) ?? [];
    const [, next = ""] = NEXT_IN_LIST.exec(after.slice(0, 2 * LEAD_IN_CHARS)) ?? [];
    const [letters] = /^\p{L}+(?=[- ]?\d)/u.exec(mention.text) ?? [];
    const hasRelative = !!letters && new RegExp(String.raw`(?<![\p{L}\p{N}])${letters}[- ]?\d`, "u").test(rest);
    return SUFFIX.test(after) || [previous, next].some((text) => beginsLike(text, mention.text)) || hasRelative;
  }

  private between(first: ModelMention, last: ModelMention): string[] {
    const order = (a = "", b = ""): number => a.localeCompare(b, "en", { numeric: true });
    return this.models.filter((model) => order(first.models[0], model) < 0 && order(model, last.models[0]) < 0);
  }
}

/** A library is searched with a few different lists of models, which may have thousands of names. */
const MAX_CACHED_READERS = 200;
const cachedReader = memoize((list) => new ModelReader(JSON.parse(list)), MAX_CACHED_READERS);

export const modelReaderFor = (models: string[]): ModelReader => cachedReader(JSON.stringify([...new Set(models)]));

/** 1 when something is for one of the wanted models, -1 when it is only for others, 0 when either is unknown. */
export function modelFit(models: string[], wanted: string[]): number {
  if (!models.length || !wanted.length) return 0;
  return models.some((model) => wanted.includes(model)) ? 1 : -1;
}
