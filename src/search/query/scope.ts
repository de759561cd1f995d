// Turns the filters as an agent typed them into the library's own names.

import { UserError } from "../../errors.js";
import { inline } from "../../manual/markdown.js";
import { labelsFitting } from "../../manual/model-families.js";
import type { Build, LibraryReader } from "../../store/library.js";
import { modelReaderFor } from "../../text/model-names.js";
import { sectionsNamed } from "./sections.js";

/** What the `model` argument selects. */
export interface ModelChoice {
  /** As typed. */
  name: string;
  /** The manuals that cover it. There are none when it was not learnt, and it is then matched as text. */
  covering: Build[];
  /** The manuals that are not surely for other models: those that cover it, and those that name none. */
  possible: Build[];
  /** Every label that fits it. Absent when it leaves out no machine, as the name of a whole series does. */
  models?: string[];
}

export function resolveModel(manuals: Build[], name: string): ModelChoice {
  const meant = new Map(manuals.map((manual) => [manual, modelReaderFor(manual.models).meantBy(name)]));
  const namesIn = (manual: Build): string[] => meant.get(manual) ?? [];
  const covering = manuals.filter((manual) => namesIn(manual).length);
  if (!covering.length) return { name, covering, possible: manuals };
  const models = covering.flatMap((manual) => labelsFitting(namesIn(manual), manual));
  return {
    name,
    covering,
    possible: manuals.filter((manual) => covering.includes(manual) || !manual.models.length),
    models: models.length ? models : undefined,
  };
}

/** The headings, as they stand in section paths, that a number or a title means. */
export async function resolveSections(library: LibraryReader, manuals: Build[], name: string): Promise<string[]> {
  const sections = (await Promise.all(manuals.map((manual) => library.outline(manual)))).flat();
  const found = sectionsNamed(sections, name);
  if (found.length) return [...new Set(found.map(({ path }) => path.at(-1) ?? ""))];
  throw new UserError(`No section "${inline(name)}". Give a number or a title from get_outline, or leave section out.`);
}
