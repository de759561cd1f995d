// Reads a sentence or a cell into its values, each with its role and the words that are about it.
// A claim and a page are read by the same rules.
import { withoutLatinTwins } from "../../text/fold.js";
import type { ModelMention } from "../../text/model-names.js";
import { type DecimalMark, withPlainFractions } from "../../text/numbers.js";
import type { Quantity } from "../../text/quantities.js";
import { rolesIn } from "../../text/roles/read-roles.js";
import type { Role } from "../../text/roles/role.js";
import { sentencesOf } from "../../text/sentences.js";
import { blankOut, PLACEHOLDER, type Range, type Span, shifted, within } from "../../text/span.js";
import type { Value } from "../../text/values.js";
import { type Adjoining, adjoiningOf, valuesIn, withoutPointers } from "./find-values.js";
import { isListLink, type Measurement, measurementsIn } from "./measurements.js";
import { ownStretch, sharedTerms } from "./own-words.js";
import { conditionsIn, isBeforeLabelMark, statementsIn } from "./statements.js";
import { modelTerm, valueTerm, wordTerms } from "./terms.js";

export interface StatedValue extends Adjoining {
  value: Value;
  role: Role;
  /** Shared with its tolerances and its equals in other units. */
  measurement: Measurement;
  statement: Range;
  /** The value that it is a tolerance of. */
  toleranceOf?: Quantity;
  /** Whether it is part of a label, and so only says what another value is for. */
  isLabel: boolean;
  /** The terms of its statement, up to the next value of its kind on each side. */
  ownTerms: string[];
  /** The terms that it shares with the values of its kind: the subject of "the torque is 5 Nm cold and 7 Nm hot". */
  sharedTerms: string[];
}

export const isRange = ({ value }: StatedValue): boolean => value.kind === "number" && value.amounts.length > 1;

export const isSpelled = ({ value }: StatedValue): boolean => value.kind === "number" && !/\p{N}/u.test(value.text);

export interface Sentence {
  text: string;
  values: StatedValue[];
  terms: string[];
}

export interface Reading {
  /** The language of the text, and the one in which its words are stemmed so that they meet those of the page. */
  language: string;
  stemming: string;
  mark: DecimalMark;
}

/** What is already known to stand in a sentence. */
interface Known {
  mentions: ModelMention[];
  /** The mentions in which no value is to be read. */
  names?: ModelMention[];
  codes?: Span[];
}

/** A sentence may also end in a short unit: "5.7V. For". */
const ENDS_IN_UNIT = /(?<=\d ?\p{L}{1,2}\.) (?!Lb|Ft)(?=\p{Lu}\p{Ll})/u;

export const sentencesIn = (text: string): string[] =>
  sentencesOf(withPlainFractions(text)).flatMap((sentence) => sentence.split(ENDS_IN_UNIT));

export function readSentence(printed: string, reading: Reading, known: Known): Sentence {
  const { language, stemming, mark } = reading;
  const text = blankOut(withoutPointers(withoutLatinTwins(printed)), known.names ?? [], PLACEHOLDER);
  const measurements = measurementsIn(text, valuesIn(text, language, mark, known.codes ?? []));
  const statements = statementsIn(text, measurements, language);
  const statementOf = ({ start }: Range): Range => statements.findLast((one) => one.start <= start) as Range;
  for (const statement of statements) {
    for (const one of conditionsIn(text, statement, within(statement, measurements), language)) one.isCondition = true;
  }
  const { roles, words } = rolesOf(text, statements, measurements, language);

  const prose = blankOut(text, [...measurements, ...words]);
  const termsIn = (range: Range, except?: Measurement): string[] => [
    ...wordTerms(prose.slice(range.start, range.end), stemming, language),
    ...within(range, measurements).flatMap((one) => (one === except ? [] : one.values.map(valueTerm))),
    ...within(range, known.mentions).flatMap(({ models }) => models.map(modelTerm)),
  ];
  const labels = new Set(measurements.filter((one) => isBeforeLabelMark(text, one, statementOf(one), measurements)));
  // A label or a condition takes no words from the value that it is for.
  const alike = (one: Measurement): Measurement[] =>
    measurements.filter(
      (other) =>
        other.measures === one.measures &&
        labels.has(other) === labels.has(one) &&
        (one.isCondition || !other.isCondition),
    );
  const stretchOf = (one: Measurement): Range => ownStretch(one, alike(one), statementOf(one), text);

  const values = measurements.flatMap((measurement) => {
    const common = {
      measurement,
      statement: statementOf(measurement),
      isLabel: labels.has(measurement),
      ownTerms: termsIn(stretchOf(measurement), measurement),
      sharedTerms: sharedTerms(measurement, alike(measurement), stretchOf, termsIn),
    };
    return measurement.values.map((value): StatedValue => {
      const toleranceOf = measurement.tolerances.get(value);
      const isTolerance = toleranceOf || (value.kind === "number" && value.isTolerance);
      const role: Role = isTolerance ? { setting: "tolerance" } : (roles.get(measurement) ?? {});
      return { ...common, ...adjoiningOf(value, text), value, role, toleranceOf };
    });
  });
  return { text: printed, values, terms: termsIn({ start: 0, end: text.length }) };
}

/** The role of each quantity, and the words that gave the roles. */
function rolesOf(
  text: string,
  statements: Range[],
  measurements: Measurement[],
  language: string,
): { roles: Map<Measurement, Role>; words: Range[] } {
  const roles = new Map<Measurement, Role>();
  const words = statements.flatMap((statement) => {
    const own = within(statement, measurements).filter(({ values }) => values[0]?.kind === "number");
    const read = rolesIn(
      text.slice(statement.start, statement.end),
      own.map((measurement) => shifted(measurement, -statement.start)),
      language,
    );
    for (const [index, measurement] of own.entries()) {
      const [role = {}, previous] = [read.roles[index], own[index - 1]];
      // "Must not exceed 30 °C and 70 %" bounds both.
      const link = text.slice(previous?.end, measurement.start);
      const listed = previous && /^ \p{L}+ $/u.test(link) && isListLink(link) ? roles.get(previous) : undefined;
      roles.set(measurement, { ...role, bound: role.bound ?? listed?.bound });
    }
    return read.words.map((word) => shifted(word, statement.start));
  });
  return { roles, words };
}
