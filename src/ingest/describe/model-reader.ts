import { squash } from "../../text/fold.js";
import { CONNECTOR, MODEL_WORD } from "./model-names.js";

const EXCEPT = /(?<!\p{L})(?:except|excluding|other than|not for|außer|sauf|excepto|eccetto|tranne|behalve)(?!\p{L})/iu;
const RANGE = /^\s*(?:[-–]|to|through|thru|bis|à)\s*$/i;
/** A number with a unit is a quantity, also when a model has that number. */
const UNIT = String.raw`\s?(?:[%°]|(?:hours?|hrs?|h|rpm|psi|bar|kpa|lbs?|kg|mm|cm|ft|nm|v|vac|volts?|hz|kw|hp|miles?|km)(?!\p{L}))`;
const FILLER = new RegExp(
  `${MODEL_WORD}|only|for|all|nur|für|seulement|solo|${EXCEPT.source}|${CONNECTOR}|[()–*-]`,
  "giu",
);

/** Reads the manual's models in a text. */
export class ModelReader {
  private readonly pattern: RegExp;
  private readonly bySpelling: Map<string, string>;

  constructor(readonly models: string[]) {
    this.bySpelling = new Map(models.map((model) => [squash(model), model]));
    const spellings = models
      .toSorted((a, b) => b.length - a.length)
      .map((model) => (model.match(/\p{L}+|\p{N}+/gu) ?? []).join("[-–/._ ]?"))
      .filter(Boolean);
    this.pattern = new RegExp(
      String.raw`(?<![\p{L}\p{N}]|\d\.)(?:${spellings.join("|") || "(?!)"})(?![\p{L}\p{N}]|\.\d|${UNIT})`,
      "giu",
    );
  }

  /** The models that a heading or caption is for, with ranges and exceptions worked out. */
  named(text: string): string[] {
    const exception = EXCEPT.exec(text)?.index;
    if (exception === undefined) return this.listed(text);
    const [within, excepted] = [this.listed(text.slice(0, exception)), this.listed(text.slice(exception))];
    return excepted.length
      ? (within.length ? within : this.models).filter((model) => !excepted.includes(model))
      : within;
  }

  /** As `named`, for text in which a bare number is more likely a value: it counts only in a list of models alone. */
  stated(text: string): string[] {
    const named = this.named(text);
    return named.every((model) => /\p{L}/u.test(model)) || this.isList(text) || /\bmodel/i.test(text) ? named : [];
  }

  isList(text: string): boolean {
    return !/[\p{L}\p{N}]/u.test(text.replace(this.pattern, " ").replace(FILLER, ""));
  }

  private listed(text: string): string[] {
    const found = new Set<string>();
    let last: { model: string; end: number } | undefined;
    for (const match of text.matchAll(this.pattern)) {
      const model = this.bySpelling.get(squash(match[0]));
      if (!model) continue;
      const range = last && RANGE.test(text.slice(last.end, match.index)) ? this.between(last.model, model) : [];
      for (const member of [...range, model]) found.add(member);
      last = { model, end: match.index + match[0].length };
    }
    return [...found];
  }

  private between(first: string, last: string): string[] {
    const order = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });
    return this.models.filter((model) => order(first, model) < 0 && order(model, last) < 0);
  }
}
