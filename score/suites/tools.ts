import { defineSuite } from "../suite.js";
import { contains, containsAll } from "../text.js";

type OnPages = { page: number }[];

/** Only so much of a decomposition counts, so that a longer reply cannot raise the figure. */
const COUNTED_SUB_QUESTIONS = 4;
const COUNTED_HITS = 3;

const pagesOf = (found: OnPages): number[] => found.map(({ page }) => page);

export const tools = defineSuite({
  name: "tools",
  figures: ["code_defined_first", "absent_code_refused", "warning_in_reply", "all_parts_found"],
  labels: ["codes", "absent_codes", "warnings", "comparisons"],
  async score({ manual: { labels }, serve, check }) {
    const { json, markdown } = await serve();
    const lookUp = async (code: string): Promise<number[]> =>
      pagesOf((await json<{ matches: OnPages }>("lookup_code", { code })).matches);

    for (const label of labels.codes) {
      const got = await lookUp(label.code);
      const isFirst = label.pages.some((page) => page === got[0]);
      const hasAnswer = containsAll(await markdown("lookup_code", { code: label.code }), label.answer);
      check("code_defined_first", isFirst && hasAnswer, { ...label, got });
    }
    for (const code of labels.absent_codes) {
      const got = await lookUp(code);
      check("absent_code_refused", got.length === 0, { code, got });
    }
    for (const label of labels.warnings) {
      check(
        "warning_in_reply",
        contains(await markdown("search_manual", { query: label.question }), label.warning),
        label,
      );
    }
    for (const label of labels.comparisons) {
      const reply = await json<{ sub_questions: { hits: OnPages }[] }>("decompose_question", {
        question: label.question,
      });
      const counted = reply.sub_questions.slice(0, COUNTED_SUB_QUESTIONS);
      const got = pagesOf(counted.flatMap(({ hits }) => hits.slice(0, COUNTED_HITS)));
      const isFound = (pages: number[]): boolean => pages.some((page) => got.includes(page));
      check("all_parts_found", label.needs.every(isFound), { ...label, got });
    }
  },
});
