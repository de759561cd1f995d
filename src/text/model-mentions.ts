// Finds the places where a text has one of a manual's models: by name, by number or by rating.
import { foldForms, squash } from "./fold.js";
import { memoize } from "./memoize.js";
import { type Rating, type RatingList, ratingListsIn, ratingOf } from "./model-ratings.js";
import { measureAt, quantityAt } from "./quantities.js";
import { UNSPACED } from "./scripts.js";
import { overlaps, type Span } from "./span.js";
import { wholeWord } from "./word-lists.js";

export interface ModelMention extends Span {
  /** Usually one. A number alone may stand for several: "410" for the TH-410 and the TH-410X. */
  models: string[];
  /** Whether it is only the number of a longer name. */
  isShort: boolean;
  /** Whether an article or the word "model" stands before it, or a word such as "units" after a rating. */
  isIntroduced: boolean;
}

const ARTICLE = wholeWord((of) => of.grammar?.articles);
/** The source of a pattern, for the flags "iu": "Model", "Models", "Model No.". */
export const MODEL_WORD = String.raw`${wholeWord((of) => of.models?.model)}(?:\s+${wholeWord((of) => of.models?.number)})?`;
const AFTER_MODEL_WORD = new RegExp(String.raw`${MODEL_WORD}[:：]?\s*$`, "iu");
const AFTER_ARTICLE = new RegExp(`${ARTICLE} $`, "iu");
const BEFORE_RATING = new RegExp(`${wholeWord((of) => of.models?.beforeRating)} $`, "iu");
export const AFTER_RATING = new RegExp(`^ (?:${MODEL_WORD}|${wholeWord((of) => of.models?.afterRating)})`, "iu");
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
/** Enough for "Model numbers: ", or for another name and its comma. */
export const LEAD_IN_CHARS = 24;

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

export const textBefore = (text: string, at: number): string => text.slice(Math.max(0, at - LEAD_IN_CHARS), at);

export class MentionFinder {
  /** By `modelKey`, and by number. */
  private readonly byName = new Map<string, string[]>();
  private readonly byNumber = new Map<string, string[]>();
  /** The models that are named by a rating, such as "7.5 HP". */
  protected readonly ratings = new Map<string, Rating>();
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

  protected possibleMentionsIn(text: string): ModelMention[] {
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
}
