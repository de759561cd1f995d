// Reads which of a manual's models a text speaks of: in a heading, a cell, a question or a claim.
import { squash } from "./fold.js";
import { memoize } from "./memoize.js";
import { measureAt, quantityAt } from "./quantities.js";
import { UNSPACED } from "./scripts.js";
import { blankOut, type Span } from "./span.js";
import { anyWord, wholeWord } from "./word-lists.js";

export interface ModelMention extends Span {
  /** Usually one. A number alone may stand for several: "410" for the TH-410 and the TH-410X. */
  models: string[];
  /** Whether it is only the number of a longer name. */
  isShort: boolean;
  /** Whether an article or the word "model" stands before it. */
  isIntroduced: boolean;
}

const TO = wholeWord((of) => of.quantities?.to);
const ARTICLE = wholeWord((of) => of.grammar?.articles);
const EXCEPT = wholeWord((of) => of.models?.except);

// The sources of patterns, for the flags "iu".

/** "Model", "Models", "Model No.". */
export const MODEL_WORD = String.raw`${wholeWord((of) => of.models?.model)}(?:\s+${wholeWord((of) => of.models?.number)})?`;
/** What stands between two names in a list. */
export const LIST_SEPARATOR = String.raw`(?:\s*(?:[,;/&、]|${anyWord((of) => [of.grammar?.and, of.grammar?.shortAnd, of.grammar?.or, of.quantities?.to])}|[-–](?=\s))\s*|\s+)`;

const HAS_MODEL_WORD = new RegExp(MODEL_WORD, "iu");
const AFTER_MODEL_WORD = new RegExp(String.raw`${MODEL_WORD}[:：]?\s*$`, "iu");
const AFTER_ARTICLE = new RegExp(`${ARTICLE} $`, "iu");
const EXCEPTION = new RegExp(EXCEPT, "iu");
const RANGE_LINK = new RegExp(String.raw`^\s*(?:[-–]|${TO})\s*$`, "iu");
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
const MODEL_NUMBER = /\d{3,}/g;
/** Enough for "Model numbers: ". */
const LEAD_IN_CHARS = 24;

export const hasModelWord = (text: string): boolean => HAS_MODEL_WORD.test(text);

const hasOnlyListWords = (text: string): boolean => !/[\p{L}\p{N}]/u.test(text.replace(LIST_WORD, ""));

export class ModelReader {
  /** By squashed name, and by number. */
  private readonly byName = new Map<string, string[]>();
  private readonly byNumber = new Map<string, string[]>();
  private readonly pattern: RegExp;

  constructor(readonly models: string[]) {
    const add = (index: Map<string, string[]>, key: string, model: string): void => {
      index.set(key, [...(index.get(key) ?? []), model]);
    };
    for (const model of models) {
      add(this.byName, squash(model), model);
      for (const number of model.match(MODEL_NUMBER) ?? []) add(this.byNumber, number, model);
    }
    // "TH-410", "th 410" and "TH410" are one name.
    const names = models
      .toSorted((a, b) => squash(b).length - squash(a).length)
      .map((model) => (model.match(/\p{L}+|\p{N}+/gu) ?? []).join("[-‐‑–/._ ]?"))
      .filter(Boolean);
    const anyName = [...names, String.raw`(?<!\p{L}-)\d{3,}`].join("|");
    this.pattern = new RegExp(String.raw`(?<!${ADJOINING}|\d\.)(?:${anyName})(?!${ADJOINING}|\.\d)`, "giu");
  }

  /** Every place where the text has a model's name or number, excepted ones too. A quantity is never a model. */
  mentionsIn(text: string): ModelMention[] {
    if (!this.models.length) return [];
    return [...text.matchAll(this.pattern)].flatMap(({ 0: name, index: start }): ModelMention[] => {
      const named = this.byName.get(squash(name));
      const models = named ?? this.byNumber.get(name);
      if (!models) return [];
      const before = text.slice(Math.max(0, start - LEAD_IN_CHARS), start);
      const span = { text: name, start, end: start + name.length };
      const isModel = /\D/.test(name) || AFTER_MODEL_WORD.test(before) || !this.isValue(span, text, before);
      const isIntroduced = AFTER_MODEL_WORD.test(before) || AFTER_ARTICLE.test(before);
      return isModel ? [{ ...span, models, isShort: !named, isIntroduced }] : [];
    });
  }

  /** The models that a question is about. People shorten names, so a number alone counts. */
  asked(question: string): string[] {
    return this.selectedBy(this.mentionsIn(question), question);
  }

  /** The models that a heading or a caption is for. A manual gives their names in full. */
  named(text: string): string[] {
    return this.selectedBy(this.fullNamesIn(text), text);
  }

  /** As `named`, for text in which a bare number is more likely a value: it counts only in a list of models alone. */
  stated(text: string): string[] {
    const named = this.named(text);
    return named.every((model) => /\p{L}/u.test(model)) || this.isList(text) || hasModelWord(text) ? named : [];
  }

  /** Whether the text is a list of models and nothing else: "For models 410 and 520 only". */
  isList(text: string): boolean {
    return hasOnlyListWords(blankOut(text, this.fullNamesIn(text)));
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
    return this.mentionsIn(text).filter(({ isShort }) => !isShort);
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

/** A library is searched with a few different lists of models, and a reader's pattern is costly to compile. */
const MAX_CACHED_READERS = 200;
const cachedReader = memoize((list) => new ModelReader(JSON.parse(list)), MAX_CACHED_READERS);

export const modelReaderFor = (models: string[]): ModelReader => cachedReader(JSON.stringify([...new Set(models)]));

/** 1 when something is for one of the wanted models, -1 when it is only for others, 0 when either is unknown. */
export function modelFit(models: string[], wanted: string[]): number {
  if (!models.length || !wanted.length) return 0;
  return models.some((model) => wanted.includes(model)) ? 1 : -1;
}
