import type { Language } from "./language.js";

export const czech: Language = {
  codes: ["cs"],
  stemmer: "czech",
  functionWords: "a, na, se, je, v, pro, nebo, při, že, jsou, být, není",
  safety: {
    danger: "nebezpečí",
    warning: "varování, výstraha",
    caution: "pozor, upozornění",
    notice: "důležité",
  },
  labels: {
    table: "tabulka",
    continued: "pokračování",
  },
};
