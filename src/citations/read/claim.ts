// Reads a claim into statements, so that each value is checked against its own subject and models.
import { languageOfSentence } from "../../text/detect-language.js";
import { type ModelMention, modelReaderFor } from "../../text/model-names.js";
import { ratingOf } from "../../text/model-ratings.js";
import { shifted, within } from "../../text/span.js";
import { wholeWord } from "../../text/word-lists.js";
import { type Reading, readSentence, type Sentence, type StatedValue, sentencesIn } from "./stated-values.js";

export interface ClaimedStatement {
  values: StatedValue[];
  /** The manual's models that the values are said to hold for. */
  models: string[];
}

export interface Claim {
  statements: ClaimedStatement[];
  terms: string[];
}

/** The ways in which a reply names a place, and a list's number: "(printed 2-13)", "table-25-1", "3. ". */
const REPLY_POINTER =
  /\bprinted \d+(?:[-–.]\d+)*\b|\b(?:table|figure|procedure|warning|text_block)-\d+-\d+|^\s*\d{1,2}[.)] /gim;
const RESPECTIVELY = new RegExp(
  wholeWord((of) => of.questions?.respectively),
  "iu",
);

/** `page` is how the cited page is read. The claim may be in another language. */
export function readClaim(claim: string, models: string[], page: Reading): Claim {
  const plain = claim.replace(/[*`\\]/g, "").replace(REPLY_POINTER, " ");
  const reading = { ...page, language: languageOfSentence(plain, page.language) };
  const reader = modelReaderFor(models);
  const read = sentencesIn(plain).map((text) => {
    // Only the number of a model's name, with no "the" before it, is a value that must be checked.
    const mentions = reader.mentionsIn(text).filter(({ isShort, isIntroduced }) => !isShort || isIntroduced);
    // A model may be named by its rating, and then "7.5 HP" is a value as well.
    const names = mentions.filter((mention) => !mention.models.some(ratingOf));
    const sentence = readSentence(text, reading, { mentions, names });
    return { terms: sentence.terms, statements: statementsOf(sentence, mentions, models) };
  });
  return {
    statements: carryModels(read.flatMap(({ statements }) => statements)),
    terms: read.flatMap(({ terms }) => terms),
  };
}

function statementsOf({ text, values }: Sentence, mentions: ModelMention[], models: string[]): ClaimedStatement[] {
  // "The 410 and 520 hold 39 and 41 gal respectively."
  const measurements = [...new Set(values.map(({ measurement }) => measurement))];
  if (RESPECTIVELY.test(text) && mentions.length > 1 && measurements.length === mentions.length) {
    return measurements.map((measurement, index) => ({
      values: values.filter((value) => value.measurement === measurement),
      models: mentions[index]?.models ?? [],
    }));
  }
  return [...new Set(values.map(({ statement }) => statement))].map((statement) => {
    const { start, end } = statement;
    const own = within(statement, mentions).map((mention) => shifted(mention, -start));
    return {
      values: values.filter((value) => value.statement === statement),
      models: modelReaderFor(models).selectedBy(own, text.slice(start, end)),
    };
  });
}

/** A statement that names no model speaks of the one named before it, or else of the one named after. */
function carryModels(statements: ClaimedStatement[]): ClaimedStatement[] {
  let current = statements.find(({ models }) => models.length)?.models ?? [];
  return statements.map((statement) => {
    if (statement.models.length) current = statement.models;
    return { ...statement, models: current };
  });
}
