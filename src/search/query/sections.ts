import type { Section } from "../../manual/page.js";
import { squash } from "../../text/fold.js";
import { withoutSectionWord } from "../../text/markers.js";
import { isUnspaced } from "../../text/scripts.js";
import { nameWords } from "../manuals/names.js";

/** The sections that a number, a title, a path such as "Brakes > Removal" or some words of a title mean. */
export function sectionsNamed(outline: Section[], name: string): Section[] {
  const number = withoutSectionWord(name.toLowerCase()).replace(/\.$/, "");
  const hasLetters = /\p{L}/u.test(name);
  const steps = name.split(" > ").map(squash);
  const headingOf = ({ path }: Section): string => path.at(-1) ?? "";
  // "oil" is no part of "Boiler", but it is of "Oils".
  const hasWords = (heading: string): boolean =>
    isUnspaced(name)
      ? squash(heading).includes(squash(name))
      : ` ${nameWords(heading).join(" ")}`.includes(` ${nameWords(name).join(" ")}`);
  const readings: ((section: Section) => boolean)[] = [
    (section) => section.number !== "" && section.number.toLowerCase() === number,
    (section) =>
      [section.title, headingOf(section)].some((text) => (hasLetters ? squash(text) === squash(name) : text === name)),
    ({ path }) => steps.length > 1 && path.slice(-steps.length).map(squash).join() === steps.join(),
    (section) => section.number !== "" && section.number.replace(/^\D+/, "") === number,
    (section) => hasLetters && hasWords(headingOf(section)),
  ];
  return readings.map((fits) => outline.filter(fits)).find((found) => found.length) ?? [];
}
