// The kind of thing that a question asks for, where its wording gives that away.
import { fold } from "../../text/tokenize.js";

const STEPS =
  /\b(how (do|to|should|can|would)|procedure|steps|wie (kann|muss|wird|werden|\w+ (ich|man))|comment|como|come (si|posso)|hoe (kan|moet))\b/;
const PICTURE =
  /\b(diagram|schematic|drawing|picture|illustration|layout|where is|abbildung|zeichnung|schaltplan|schema|dessin|diagrama|esquema)s?\b/;

export function kindAskedFor(query: string): "procedure" | "figure" | undefined {
  const text = fold(query);
  if (PICTURE.test(text)) return "figure";
  return STEPS.test(text) ? "procedure" : undefined;
}
