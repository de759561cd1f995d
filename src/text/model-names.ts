// Reads which of a manual's models a text speaks of: in a heading, a cell, a question or a claim.
import { foldForms, squash } from "./fold.js";
import { memoize } from "./memoize.js";
import { type Rating, type RatingList, ratingListsIn, ratingOf } from "./model-ratings.js";
import { measureAt, quantityAt } from "./quantities.js";
import { UNSPACED } from "./scripts.js";
import { blankOut, overlaps, type Span } from "./span.js";
import { wholeWord } from "./word-lists.js";

export interface ModelMention extends Span {
  /** Usually one. A number alone may stand for several: "410" for the TH-410 and the TH-410X. */
  models: string[];
  /** Whether it is only the number of a longer name. */
  isShort: boolean;
  /** Whether an article or the word "model" stands before it, or a word such as "units" after a rating. */
  isIntroduced: boolean;
}

const TO = wholeWord((of) => of.quantities?.to);
const ARTICLE = wholeWord((of) => of.grammar?.articles);
const EXCEPT = wholeWord((of) => of.models?.except);

// The sources of patterns, for the flags "iu".

/** "Model", "Models", "Model No.". */
export const MODEL_WORD = String.raw`${wholeWord((of) => of.models?.model)}(?:\s+${wholeWord((of) => of.models?.number)})?`;
/** What stands between two names in a list. */
export const LIST_SEPARATOR = String.raw`(?:\s*(?:[,;/&、]|${wholeWord((of) => [of.grammar?.and, of.grammar?.shortAnd, of.grammar?.or, of.quantities?.to])}|[-–](?=\s))\s*|\s+)`;

const HAS_MODEL_WORD = new RegExp(MODEL_WORD, "iu");
const AFTER_MODEL_WORD = new RegExp(String.raw`${MODEL_WORD}[:：]?\s*$`, "iu");
const AFTER_ARTICLE = new RegExp(`${ARTICLE} $`, "iu");
const EXCEPTION = new RegExp(EXCEPT, "iu");
const BEFORE_RATING = new RegExp(`${wholeWord((of) => of.models?.beforeRating)} $`, "iu");
const AFTER_RATING = new RegExp(`^ (?:${MODEL_WORD}|${wholeWord((of) => of.models?.afterRating)})`, "iu");
const OPEN_ENDED = new RegExp(`[≤≥≦≧]|${wholeWord((of) => of.models?.openEnded)}`, "iu");
const RANGE_LINK = new RegExp(String.raw`^\s*(?:[-–~～…]|\.{2,3}|${TO})\s*$`, "iu");
/** The words that a list of models has besides their names. */
const LIST_WORD = new RegExp(
  `${MODEL_WORD}|${EXCEPT}|${TO}|${wholeWord((of) => [of.models?.filler, of.grammar?.articles, of.grammar?.and, of.grammar?.shortAnd, of.grammar?.or])}`,
  "giu",
);
/** An exception reaches no further than its bracket or its sentence. */
const CLAUSE_END = /[);:?!]|\.\s/;

/** A letter or digit that would make a name part of a longer word. Chinese and Japanese put no space around a name. */
const ADJOINING = String.raw`(?![${UNSPACED}])[\p{L}\p{N}]`;
/** A number this long names its model without the letters around it: "the 410" for the TH-410. */
const MODEL_NUMBER = /\d{3,}/;
/** So do the letters after a size: "the KXB" for the 450 KXB. */
const LETTERS_AFTER_SIZE = /(?<=^\d+ )\p{Lu}{3,}$/u;
/** A name this short and without a digit may be a word as well, so in a sentence it needs its capitals. */
const SHORT_LETTERS = /^\p{Lu}{1,3}$/u;
/** The "/55B" of "KX40A/55B", which leaves out what it shares with the name before it. */
const SHORTENED_NAME = /^(\s?\/\s?)(\d[\p{Lu}\d]*(?:\.\d[\p{Lu}\d]*)?)(?![\p{L}\p{N}])/u;
/** What makes a name a longer one: the "-B" of "KX40-B", the "G" of "KX40 G". */
const SUFFIX = /^(?:-[\p{Lu}\d]| [B-Z](?![\p{L}\p{N}]))/u;
const JOINT = String.raw`\s*(?:[,;/&、]|${wholeWord((of) => [of.grammar?.and, of.grammar?.or, of.quantities?.to])})\s*`;
const WORD = String.raw`[\p{L}\p{N}][\p{L}\p{N}.-]*`;
const NEXT_IN_LIST = new RegExp(`^(?:${JOINT}){1,2}(${WORD}.*)`, "iu");
const PREVIOUS_IN_LIST = new RegExp(`(${WORD})(?:${JOINT}){1,2}$`, "iu");
/** Enough for "Model numbers: ", or for another name and its comma. */
const LEAD_IN_CHARS = 24;

export const hasModelWord = (text: string): boolean => HAS_MODEL_WORD.test(text);

const hasOnlyListWords = (text: string): boolean => !/[\p{L}\p{N}]/u.test(text.replace(LIST_WORD, ""));

/** The same for "TH-410" and "th 410". A decimal point counts: the KX7.5 is not the KX75. */
export const modelKey = (name: string): string =>
  foldForms(name)
    .split(/(?<=\d)[.,](?=\d)/)
    .map(squash)
    .join(".");

/** What a shortened name may stand for after this one, the likeliest first: "55B" after "KX2T40A" is "KX2T55B" or "KX55B". */
export function completions(previous: string, shortened: string): string[] {
  return [...previous.matchAll(/\d[\d.]*/g)]
    .flatMap(({ index }) => (index ? previous.slice(0, index) + shortened : []))
    .reverse();
}

/** "TH-410", "th 410" and "TH410" are one name. */
function patternOf(name: string): string {
  const parts = name.match(/\p{L}+|\p{N}+(?:[.,]\p{N}+)*/gu) ?? [];
  return parts.map((part) => part.replace(/[.,]/g, "[.,]")).join("[-‐‑–/._ ]?");
}

/** A manual's texts have a few hundred different sets of names. */
const MAX_CACHED_PATTERNS = 1000;
const namesOrNumber = memoize(
  (names) => new RegExp(String.raw`(?<!${ADJOINING}|\d\.)(?:${names}(?<!\p{L}-)\d{3,})(?!${ADJOINING}|\.\d)`, "giu"),
  MAX_CACHED_PATTERNS,
);

const textBefore = (text: string, at: number): string => text.slice(Math.max(0, at - LEAD_IN_CHARS), at);

/** Whether a text begins with a name of this one's kind: with digits that are no quantity, or in capitals alone. */
function beginsLike(text: string, name: string): boolean {
  const [word = ""] = /^[\p{L}\p{N}.-]+/u.exec(text) ?? [];
  if (/\d/.test(name)) return /\d/.test(word) && measureAt(text, 0, ".")?.unit === undefined;
  return /^\p{Lu}+$/u.test(name) && /^\p{Lu}{2}/u.test(word) && !hasOnlyListWords(word);
}

export class ModelReader {
  /** By `modelKey`, and by number. */
  private readonly byName = new Map<string, string[]>();
  private readonly byNumber = new Map<string, string[]>();
  /** The models that are named by a rating, such as "7.5 HP". */
  private readonly ratings = new Map<string, Rating>();
  /** The longest first. */
  private readonly names: { squashed: string; pattern: string }[];

  constructor(readonly models: string[]) {
    const add = (index: Map<string, string[]>, key: string, model: string): void => {
      index.set(key, [...(index.get(key) ?? []), model]);
    };
    const names = new Set<string>();
    for (const model of models) {
      const rating = ratingOf(model);
      if (rating) {
        this.ratings.set(model, rating);
        continue;
      }
      for (const name of [model, ...(LETTERS_AFTER_SIZE.exec(model) ?? [])]) {
        names.add(name);
        add(this.byName, modelKey(name), model);
      }
      for (const number of MODEL_NUMBER.exec(model) ?? []) add(this.byNumber, number, model);
    }
    this.names = [...names]
      .map((name) => ({ squashed: squash(name), pattern: patternOf(name) }))
      .filter(({ squashed }) => squashed)
      .sort((a, b) => b.squashed.length - a.squashed.length);
  }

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

  private possibleMentionsIn(text: string): ModelMention[] {
    if (!this.models.length) return [];
    const ratings = this.ratings.size ? ratingListsIn(text).flatMap((list) => this.ratingMention(list, text)) : [];
    const mentions = [...ratings];
    let end = 0;
    for (const { 0: name, index: start } of text.matchAll(this.patternFor(text))) {
      const span = { text: name, start, end: start + name.length };
      if (start < end || ratings.some((rating) => overlaps(rating, span))) continue;
      let mention = this.nameMention(span, text);
      for (; mention; mention = this.shortenedAfter(mention, text)) {
        mentions.push(mention);
        end = mention.end;
      }
    }
    return mentions.sort((a, b) => a.start - b.start);
  }

  /** One pattern for all the names of a large library would take seconds to compile, so it has only those that may occur. */
  private patternFor(text: string): RegExp {
    const letters = squash(text);
    return namesOrNumber(
      this.names.flatMap(({ squashed, pattern }) => (letters.includes(squashed) ? `${pattern}|` : [])).join(""),
    );
  }

  private nameMention(span: Span, text: string): ModelMention | undefined {
    const { text: name } = span;
    const named = this.byName.get(modelKey(name));
    const models = named ?? this.byNumber.get(name);
    if (!models) return undefined;
    const before = textBefore(text, span.start);
    const isAnnounced = AFTER_MODEL_WORD.test(before);
    const isWord = models.every((model) => SHORT_LETTERS.test(model) && model !== name) && name !== text.trim();
    if (!isAnnounced && (isWord || (!/\D/.test(name) && this.isValue(span, text, before)))) return undefined;
    return { ...span, models, isShort: !named, isIntroduced: isAnnounced || AFTER_ARTICLE.test(before) };
  }

  private shortenedAfter(previous: ModelMention, text: string): ModelMention | undefined {
    const [, slash = "", name = ""] = SHORTENED_NAME.exec(text.slice(previous.end, previous.end + LEAD_IN_CHARS)) ?? [];
    const [models] = (name ? completions(previous.models[0] ?? "", name) : [])
      .map((full) => this.byName.get(modelKey(full)))
      .filter(Boolean);
    const start = previous.end + slash.length;
    return models && { ...previous, text: name, start, end: start + name.length, models };
  }

  /** A list that has a rating of no model is a list of values. */
  private ratingMention({ unit, ranges, ...span }: RatingList, text: string): ModelMention[] {
    const ofUnit = [...this.ratings].filter(([, rating]) => rating.unit === unit);
    if (!ranges.flat().every((amount) => ofUnit.some(([, rating]) => rating.amount === amount))) return [];
    const models = ofUnit
      .filter(([, { amount }]) => ranges.some(([low, high]) => low <= amount && amount <= high))
      .map(([model]) => model);
    const before = textBefore(text, span.start);
    const isIntroduced =
      AFTER_MODEL_WORD.test(before) || BEFORE_RATING.test(before) || AFTER_RATING.test(text.slice(span.end));
    return [{ ...span, models, isShort: false, isIntroduced }];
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

  /** Whether a number has a unit, begins a range that has one, or is a piece of a longer number such as 1,410. */
  private isValue({ start, end }: Span, text: string, before: string): boolean {
    const figures = `${/(?:\d+,)*$/.exec(before)?.[0]}${/^\d+(?:,\d+)*/.exec(text.slice(start))?.[0]}`;
    if (figures.split(",").some((piece) => !this.byName.has(piece) && !this.byNumber.has(piece))) return true;
    // The quotation mark that closes "410" is no inch sign.
    if (/["“]$/.test(before) && /["”]/.test(text.charAt(end))) return false;
    // "The 410 to 615 Nm" names a machine and its torque, where "410 to 615 Nm" is a range.
    if (AFTER_ARTICLE.test(before)) return measureAt(text, start, ".")?.unit !== undefined;
    const { amounts: [low = 0, high = Infinity] = [], unit } = quantityAt(text, start, ".") ?? {};
    return unit !== undefined && low < high;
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
