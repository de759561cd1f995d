import type { Labels } from "../labels.js";
import type { ServedManual } from "../product.js";
import { defineSuite } from "../suite.js";
import { containsAll } from "../text.js";

const FIGURES = ["hit_at_1", "hit_at_5", "answer_in_reply"] as const;

type Check = (figure: (typeof FIGURES)[number], passed: boolean, detail: object) => void;

export const search = defineSuite({
  name: "search",
  figures: FIGURES,
  labels: ["questions"],
  async score({ manual: { labels }, serve, check }) {
    for (const label of labels.questions) await scoreQuestion(await serve(), label, undefined, check);
  },
});

/** The same for the questions that have other wordings, which are given as `also`. */
export const reworded = defineSuite({
  name: "reworded",
  figures: FIGURES.map((figure) => `reworded_${figure}`),
  labels: ["questions"],
  async score({ manual: { labels }, serve, check }) {
    const checkReworded: Check = (figure, ...outcome) => check(`reworded_${figure}`, ...outcome);
    for (const label of labels.questions.filter(({ also }) => also?.length)) {
      await scoreQuestion(await serve(), label, label.also, checkReworded);
    }
  },
});

async function scoreQuestion(
  { json, markdown }: ServedManual,
  label: Labels["questions"][number],
  also: string[] | undefined,
  check: Check,
): Promise<void> {
  const input = { query: label.question, also };
  const got = (await json<{ hits: { page: number }[] }>("search_manual", input)).hits.map(({ page }) => page);
  const rank = got.findIndex((page) => label.pages.includes(page)) + 1;
  const detail = { ...label, got };
  check("hit_at_1", rank === 1, detail);
  check("hit_at_5", rank >= 1 && rank <= 5, detail);
  if (label.answer) {
    check("answer_in_reply", rank >= 1 && containsAll(await markdown("search_manual", input), label.answer), detail);
  }
}
