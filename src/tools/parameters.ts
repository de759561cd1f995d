// Arguments that several tools share.
import { z } from "zod";

export const MAX_QUERY_CHARS = 2000;

export const shortText = z.string().trim().min(1).max(500);

export const queryText = z.string().trim().min(1).max(MAX_QUERY_CHARS);

/** A list of sentences. Their commas are their own, so a single string is taken as one item. */
export const sentenceList = (maxItems: number): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(queryText).max(maxItems).optional();

export const manualParameter = shortText
  .optional()
  .describe("A manual's id, file name or part of its title. Leave it out when the library has one manual.");

export const searchedManualParameter = shortText
  .optional()
  .describe("A manual's id, file name or part of its title. Leave it out to search every manual.");

export const pageParameter = z.int().min(1).describe("The physical page, from 1, as other replies give it.");
