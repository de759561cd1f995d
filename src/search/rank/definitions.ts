import type { LibraryReader, Scope } from "../../store/library.js";
import { codeKey } from "../../text/codes/spelling.js";
import type { Query } from "../query/analyse.js";

/** For each code of the query and each manual, the page that defines it. By keywords alone, a short mention would win. */
export async function definingPages(
  library: LibraryReader,
  { manuals }: Scope,
  query: Query,
): Promise<{ manual: string; page: number; share: number }[]> {
  const [concepts = []] = query.keywordWeight ? query.concepts.values() : [];
  const total = concepts.reduce((sum, { weight }) => sum + weight, 0);
  // A model's name is a code too, but the page that introduces a model seldom answers a question about it.
  const codes = concepts.filter((concept) => concept.isCode && concept.forms.length && !concept.isModel);
  const found = codes.map(async ({ word, weight }) => {
    const places = await library.pagesWithCode(codeKey(word), manuals);
    return places.flatMap(({ manual, pages: [page] }) => (page ? { manual, page, share: weight / total } : []));
  });
  return (await Promise.all(found)).flat();
}
