// The names of the product and its maker are context: a page need not print them for a claim to hold.
import { type ManualModels, narrows } from "../manual/model-families.js";
import { codesIn } from "../text/codes/find-codes.js";
import { squash } from "../text/fold.js";
import type { CitedPage } from "./cited-pages.js";
import { modelTerm, numberTerm, valueTerm, wordTerms } from "./read/terms.js";

const NUMBERED_WORD = /(\p{Lu}\p{L}+) (\d+)(?![\p{L}\d]|[.,]\d)/gu;

export function nameTerms(claim: string, cited: CitedPage[], manual: ManualModels, language: string): Set<string> {
  const texts = cited.flatMap(({ names = [] }) => names);
  const makers = cited.flatMap(({ maker }) => maker ?? []);
  const words = new Set(makers.flatMap((maker) => maker.split(" ").map(squash)));
  const numbered = new Set(texts.flatMap((text) => text.match(NUMBERED_WORD) ?? []).map(squash));
  return new Set([
    ...makers.flatMap((maker) => wordTerms(maker, language)),
    ...texts.flatMap((text) => codesIn(text).map(valueTerm)),
    // The number of "Rotomat 71" is a name only beside its word.
    ...[...claim.matchAll(NUMBERED_WORD)]
      .filter(([name, word = ""]) => numbered.has(squash(name)) || words.has(squash(word)))
      .map(([, , number]) => numberTerm([Number(number)])),
    // The name of a series, or of a manual's only model, tells no value from another.
    ...manual.models.filter((model) => !narrows([model], manual)).map(modelTerm),
  ]);
}
