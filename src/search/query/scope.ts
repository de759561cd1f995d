// Turns the filters as an agent typed them into the library's own names. One that fits nothing is an error.

import { UserError } from "../../errors.js";
import { inline } from "../../manual/markdown.js";
import type { Section } from "../../manual/page.js";
import type { Build, LibraryReader } from "../../store/library.js";
import { fold } from "../../text/fold.js";
import { withoutSectionWord } from "../../text/markers.js";
import { modelReaderFor } from "../../text/model-names.js";

const MAX_NAMED_MODELS = 30;

export function resolveModels(manuals: Build[], name: string): string[] {
  const known = [...new Set(manuals.flatMap(({ models }) => models))];
  const named = modelReaderFor(known).asked(name);
  if (named.length) return named;
  const list = `${inline(known.slice(0, MAX_NAMED_MODELS).join(", "))}${known.length > MAX_NAMED_MODELS ? " and more" : ""}`;
  const cause = known.length ? `The models are ${list}` : "No models are told apart here";
  throw new UserError(`No model "${inline(name)}". ${cause}. You can leave model out and put the name in the query.`);
}

/** The headings, as they stand in section paths, that a number or a title means. */
export async function resolveSections(library: LibraryReader, manuals: Build[], name: string): Promise<string[]> {
  const sections = (await Promise.all(manuals.map((manual) => library.outline(manual)))).flat();
  const wanted = fold(name);
  const headingOf = ({ path }: Section): string => path.at(-1) ?? "";
  const readings: ((section: Section) => boolean)[] = [
    (section) => [section.number, section.title, headingOf(section)].some((text) => fold(text) === wanted),
    ({ number }) => number !== "" && number.replace(/^\D+/, "") === withoutSectionWord(wanted),
    // 2.3 is no part of 12.3.
    (section) => /\p{L}/u.test(wanted) && fold(headingOf(section)).includes(wanted),
  ];
  const found = readings.map((fits) => sections.filter(fits)).find((some) => some.length);
  if (found) return [...new Set(found.map(headingOf))];
  throw new UserError(`No section "${inline(name)}". Give a number or a title from get_outline, or leave section out.`);
}
