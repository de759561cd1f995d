import type { Language } from "./language.js";

export const arabic: Language = {
  codes: ["ar"],
  script: { letters: /\p{sc=Arabic}/gu, share: 0.3 },
  stemmer: "arabic",
};
