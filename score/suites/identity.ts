import { defineSuite } from "../suite.js";
import { alphanumeric, contains } from "../text.js";

/** A cover can be read with or without its subtitle, so titles agree from this F1 score of their words. */
const MIN_TITLE_F1 = 0.6;

const wordsOf = (text: string): Set<string> => new Set(text.split(/\s+/).map(alphanumeric).filter(Boolean));

function isSameTitle(got: string, label: string): boolean {
  const [ours, theirs] = [wordsOf(got), wordsOf(label)];
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  return alphanumeric(got) === alphanumeric(label) || (2 * shared) / (ours.size + theirs.size) >= MIN_TITLE_F1;
}

/** "Norvale" of "Norvale Lift Ltd". */
const firstWord = (name: string): string => name.split(/[\s,(]/).find(alphanumeric) ?? name;

export const identity = defineSuite({
  name: "identity",
  figures: ["title_right", "maker_right", "models_found"],
  labels: ["identity"],
  async score({ manual: { labels }, serve, check }) {
    const { title, manufacturer, models = [] } = labels.identity ?? {};
    const { listed } = await serve();
    if (title) check("title_right", isSameTitle(listed.title, title), { title, got: listed.title });
    if (manufacturer) {
      const got = listed.manufacturer ?? "";
      check("maker_right", contains(got, firstWord(manufacturer)), { manufacturer, got });
    }
    for (const model of models) {
      check("models_found", listed.models.map(alphanumeric).includes(alphanumeric(model)), {
        model,
        got: listed.models,
      });
    }
  },
});
