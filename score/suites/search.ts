import { defineSuite } from "../suite.js";
import { containsAll } from "../text.js";

export const search = defineSuite({
  name: "search",
  figures: ["hit_at_1", "hit_at_5", "answer_in_reply"],
  labels: ["questions"],
  async score({ manual: { labels }, serve, check }) {
    const { json, markdown } = await serve();
    for (const label of labels.questions) {
      const input = { query: label.question };
      const got = (await json<{ hits: { page: number }[] }>("search_manual", input)).hits.map(({ page }) => page);
      const rank = got.findIndex((page) => label.pages.includes(page)) + 1;
      const detail = { ...label, got };
      check("hit_at_1", rank === 1, detail);
      check("hit_at_5", rank >= 1 && rank <= 5, detail);
      if (label.answer) {
        check(
          "answer_in_reply",
          rank >= 1 && containsAll(await markdown("search_manual", input), label.answer),
          detail,
        );
      }
    }
  },
});
