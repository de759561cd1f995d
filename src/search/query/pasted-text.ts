// A query that was pasted from a display or a log, in the words that a manual has for it.
import type { Build, LibraryReader } from "../../store/library.js";
import { codesInMessage, decimalPairsIn, withoutLogFields } from "../../text/codes/messages.js";
import { type Pair, pairName, pairsInWords } from "../../text/codes/pairs.js";
import { codeKey } from "../../text/codes/spelling.js";

export async function readPastedText(
  library: LibraryReader,
  manuals: Build[],
  typed: string,
): Promise<{ text: string; pairs: Pair[]; isCodeList: boolean }> {
  const isCode = async (code: string): Promise<boolean> =>
    (await library.pagesWithCode(codeKey(code), manuals)).length > 0;
  let text = withoutLogFields(
    typed,
    manuals.flatMap(({ models }) => models),
  );
  // "5723.03" is a pair only in a manual that has that pair, and no code that is printed so.
  for (const { pair, ...figures } of decimalPairsIn(text).reverse()) {
    if ((await isCode(figures.text)) || !(await isCode(pairName(pair)))) continue;
    text = `${text.slice(0, figures.start)}${pairName(pair)}${text.slice(figures.end)}`;
  }
  return { text, pairs: pairsInWords(text), isCodeList: codesInMessage(typed).length > 1 };
}
