import type { Language } from "./language.js";

export const greek: Language = {
  codes: ["el"],
  script: { letters: /\p{sc=Greek}/gu, share: 0.3 },
  labels: {
    continued: "συνέχεια",
  },
};
