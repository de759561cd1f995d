import type { Language } from "./language.js";

export const thai: Language = {
  codes: ["th"],
  script: { letters: /\p{sc=Thai}/gu, share: 0.3 },
};
