import type { Language } from "./language.js";

export const hebrew: Language = {
  codes: ["he"],
  script: { letters: /\p{sc=Hebrew}/gu, share: 0.3 },
};
