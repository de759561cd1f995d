import type { Box } from "../../manual/box.js";
import { exactTokens } from "../../text/exact-tokens.js";
import { isUnspaced } from "../../text/scripts.js";
import type { PageGeometry, Word } from "../geometry/page-geometry.js";
import { rotateUpright } from "../geometry/rotation.js";
import { runsOf } from "./flow.js";

/** Words and numbers run together, so that spacing does not matter and 4.1 still does not mark 41. */
const comparable = (text: string): string =>
  exactTokens(text)
    .flatMap(({ kind, key }) => (kind === "symbol" ? [] : key.replace(" ", "")))
    .join("");

/** Where a phrase is printed, a box for each line of each occurrence. It matches whole words, whatever their case. */
export function findPhrase(page: PageGeometry, phrase: string): Box[] {
  return boxesOf(page.words, phrase).map(rotateUpright(page, 0).toDisplayed);
}

function boxesOf(words: Word[], phrase: string): Box[] {
  const wanted = comparable(phrase);
  if (!wanted) return [];
  const seen = words.filter((word) => !word.hidden);
  const texts = seen.map(({ text }) => comparable(text));
  return seen.flatMap((word, first) => {
    if (isUnspaced(wanted) && texts[first]?.includes(wanted)) return [word.bbox];
    let [said, end] = ["", first];
    while (texts[first] && end < seen.length && said !== wanted && wanted.startsWith(said)) said += texts[end++];
    const isPart = word.text.split(/[-/]/).some((part) => comparable(part) === wanted);
    return said === wanted ? runsOf(seen.slice(first, end)).map(({ bbox }) => bbox) : isPart ? [word.bbox] : [];
  });
}
