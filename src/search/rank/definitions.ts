import type { LibraryReader, Scope } from "../../store/library.js";
import { pairName } from "../../text/codes/pairs.js";
import { codeKey } from "../../text/codes/spelling.js";
import { firstReading, type Query } from "../query/analyse.js";

interface DefiningPage {
  manual: string;
  page: number;
  /** Its code's share of the query. */
  share: number;
}

/** For each code of the query and each manual, the page that defines it. By keywords alone, a short mention would win. */
export async function definingPages(library: LibraryReader, { manuals }: Scope, query: Query): Promise<DefiningPage[]> {
  const concepts = query.keywordWeight ? firstReading(query.wordings[0]) : [];
  const total = concepts.reduce((sum, { weight }) => sum + weight, 0);
  const pagesOf = async (code: string, weight: number): Promise<DefiningPage[]> => {
    const places = await library.pagesWithCode(codeKey(code), manuals);
    return places.flatMap(({ manual, pages: [page] }) => (page ? { manual, page, share: weight / total } : []));
  };
  // An SPN's rows may fill several pages. That of the pair stands for all four of its words.
  const pairs = await Promise.all(
    (total ? query.pairs : []).map(async (pair) => {
      const own = pairName(pair).split(" ").map(codeKey);
      const words = concepts.filter(({ word }) => own.includes(codeKey(word)));
      const weight = words.reduce((sum, word) => sum + word.weight, 0);
      return { words, pages: await pagesOf(pairName(pair), weight) };
    }),
  );
  const paired = pairs.flatMap(({ words, pages }) => (pages.length ? words : []));
  // A model's name is a code too, but the page that introduces a model seldom answers a question about it.
  const codes = concepts.filter((one) => one.isCode && one.forms.length && !one.isModel && !paired.includes(one));
  const others = await Promise.all(codes.map(({ word, weight }) => pagesOf(word, weight)));
  return [...pairs.flatMap(({ pages }) => pages), ...others.flat()];
}
