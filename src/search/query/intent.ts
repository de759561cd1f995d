// The kind of thing that a question asks for, where its wording gives that away.

import { fold } from "../../text/fold.js";
import { wholeWord } from "../../text/word-lists.js";

const STEPS = new RegExp(
  wholeWord((of) => of.questions?.asksForSteps),
  "iu",
);
const PICTURE = new RegExp(
  wholeWord((of) => of.questions?.asksForFigure),
  "iu",
);

export function kindAskedFor(query: string): "procedure" | "figure" | undefined {
  const text = fold(query);
  if (PICTURE.test(text)) return "figure";
  return STEPS.test(text) ? "procedure" : undefined;
}
