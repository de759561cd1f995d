import type { Language } from "./language.js";

export const korean: Language = {
  codes: ["ko"],
  script: { letters: /\p{sc=Hangul}/gu, share: 0.1 },
};
