// The format of NAME.labels.json. docs/scoring.md explains it.
import { z } from "zod";
import { alphanumeric } from "./text.js";

const list = <Item extends z.ZodType>(item: Item, example: string): z.ZodArray<Item> =>
  z.array(item, `Give a list, such as ${example}.`);

const filledList = <Item extends z.ZodType>(item: Item, example: string): z.ZodArray<Item> =>
  list(item, example).min(1, `Give at least one, such as ${example}.`);

const hasWords = (text: string): boolean => alphanumeric(text) !== "";

const NO_WORDS = "Give a text with a letter or a digit, since nothing else is compared.";
const Text = z.string("Give a text in quotes.");
const Words = Text.refine(hasWords, NO_WORDS);
const Flag = z.boolean("Give true or false.");
const Answer = list(Words, '["475 Nm"]');

const Wordings = list(Words, '["drain plug torque"]').max(5, "Give at most five other wordings.");

const NO_PAGE = "Give the physical page: a whole number from 1, without quotes.";

/** For the labeller's own use. They are shown with a miss, and not scored. */
const REMARKS = { kind: z.unknown().optional(), note: z.unknown().optional() };

const label = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape & typeof REMARKS> =>
  z.object({ ...shape, ...REMARKS }, `Give an object with ${Object.keys(shape).join(", ")}.`);

/** Every kind of label is optional. */
const kind = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> =>
  z.array(item, "Give a list in square brackets, or leave the field out.").default([]);

export const labelsSchema = (pageCount: number) => {
  const Page = z
    .int(NO_PAGE)
    .min(1, NO_PAGE)
    .max(pageCount, `The PDF ends at page ${pageCount}. Give the physical page, not the printed number.`);
  const Pages = filledList(Page, "[21]");
  const cells = filledList(Text, '["730", "475 Nm"]').refine(
    (texts) => !texts.length || texts.some(hasWords),
    NO_WORDS,
  );
  return z.object(
    {
      file: Text.optional(),
      rows: kind(label({ page: Page, cells, heading: Text.optional() })),
      breaks: kind(label({ page: Page, table_continues: Flag })),
      questions: kind(label({ question: Words, pages: Pages, answer: Answer.optional(), also: Wordings.optional() })),
      codes: kind(label({ code: Words, pages: Pages, answer: Answer.default([]) })),
      absent_codes: kind(Words),
      warnings: kind(label({ question: Words, warning: Words, pages: Pages.optional() })),
      comparisons: kind(label({ question: Words, needs: filledList(Pages, "[[6], [21]]") })),
      claims: kind(label({ page: Page, claim: Words, holds: Flag })),
      identity: label({
        title: Words.optional(),
        manufacturer: Words.optional(),
        models: list(Words, '["410"]').default([]),
      }).optional(),
    },
    'Give one object, such as {"questions": []}.',
  );
};

export type Labels = z.output<ReturnType<typeof labelsSchema>>;
