// Reads the values of a page, each with the words, labels, units and models that give it its meaning.
import { occurrencesOn } from "../../codes/occurrences.js";
import { type Line, pageLines, titlesOver } from "../../manual/lines.js";
import type { Page } from "../../manual/page.js";
import { placeOfCell, withCellLabels } from "./cell-labels.js";
import type { PageReader } from "./page-reader.js";
import { CLOSENESS, type PageValue, type Place, withRoleOfLabel } from "./page-value.js";
import type { Sentence } from "./stated-values.js";
import { placeOf } from "./surroundings.js";
import { isWordTerm, valueTerm } from "./terms.js";

/** `earlier` has the lines of the pages before, where an element of this page goes on from them. */
export function valuesOn(page: Page, earlier: Line[], reader: PageReader): PageValue[] {
  const lines = [...earlier, ...pageLines(page)];
  const implied = occurrencesOn(page, () => []);
  const values = lines.flatMap((line, index) => {
    const { place, labelRole } = placeOf(line, lines.slice(0, index), reader);
    const inCells = line.row?.values
      .filter(({ text }) => reader.valuesOf([text]).length)
      .flatMap((cell) => withCellLabels(valuesAt(placeOfCell(place, cell, reader), cell.text, reader), reader));
    const inLine = inCells ?? textsOf(line).flatMap((text) => valuesAt(place, text, reader));
    const codes = implied.filter((found) => found.line === line);
    return withImpliedCodes(inLine, codes).map((value) =>
      withTitleAsSubject(withRoleOfLabel(value, labelRole), reader),
    );
  });
  const tableTitles = new Set(values.flatMap(({ cell, leadIn }) => (cell && leadIn) || []));
  return values.map((value) => (tableTitles.has(value.sentence) ? { ...value, isLabel: true } : value));
}

/** The labels of a drawing stand in no order, so each is read alone. The number of a step is no value. */
function textsOf({ element, text }: Line): string[] {
  if (element.type === "figure" && text !== element.caption && !element.chart) return text.split(", ");
  const steps = element.type === "procedure" ? element.steps : [];
  const step = steps.find(({ number }) => number && text.startsWith(`${number} `));
  return [step ? text.slice(step.number.length + 1) : text];
}

function valuesAt(place: Place, text: string, reader: PageReader): PageValue[] {
  const termsOf = (some: Sentence[]): Set<string> => new Set(some.flatMap(({ terms }) => terms));
  return reader.read(text).flatMap((sentence, index, sentences) => {
    const paragraph = [
      { terms: termsOf([sentence]), closeness: CLOSENESS.beside },
      { terms: termsOf(sentences.slice(0, index)), closeness: CLOSENESS.over },
      { terms: termsOf(sentences.slice(index + 1)), closeness: CLOSENESS.far },
    ];
    return sentence.values.map((stated): PageValue => {
      const own = { terms: new Set([...stated.ownTerms, ...stated.sharedTerms]), closeness: CLOSENESS.own };
      const conditions = sentence.values.filter(
        ({ isLabel, measurement, statement }) =>
          (isLabel || measurement.isCondition) && measurement !== stated.measurement && statement === stated.statement,
      );
      return {
        ...stated,
        ...place,
        sentence: sentence.text,
        units: stated.value.kind === "number" && stated.value.unit ? [stated.value.unit] : [],
        isLabel: stated.isLabel || place.line.kind === "heading" || !!place.line.isCaption,
        context: [own, ...paragraph, ...place.context],
        conditions: [...conditions, ...place.conditions],
      };
    });
  });
}

/** A value with no words of its own, such as one under "Min | Max | Default", is for whatever its title names. */
function withTitleAsSubject(value: PageValue, reader: PageReader): PageValue {
  const own = value.context.filter(({ closeness }) => closeness === CLOSENESS.own);
  if (own.some(({ terms }) => [...terms].some(isWordTerm))) return value;
  return { ...value, context: [reader.words(titlesOver(value.line).slice(-1), CLOSENESS.own, true), ...value.context] };
}

/** A code may be whole only with its heading or its row, as an SPN is with its FMI. It then labels the row. */
function withImpliedCodes(values: PageValue[], codes: { code: string; col?: number }[]): PageValue[] {
  const whole = codes.flatMap(({ code, col }): PageValue[] => {
    const part = values.find(({ cell }) => cell?.col === col);
    if (!part || values.some(({ value }) => value.text === code)) return [];
    return [{ ...part, value: { ...part.value, kind: "code", text: code }, units: [], role: {}, isLabel: true }];
  });
  if (!whole.length) return values;
  const words = { terms: new Set(whole.map(({ value }) => valueTerm(value))), closeness: CLOSENESS.own, isLabel: true };
  const labelled = values.map((value) => ({
    ...value,
    context: [words, ...value.context],
    conditions: [...whole, ...value.conditions],
  }));
  return [...whole, ...labelled];
}
