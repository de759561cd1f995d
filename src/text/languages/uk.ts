import type { Language } from "./language.js";

export const ukrainian: Language = {
  codes: ["uk"],
  script: { letters: /[іїє]/gu, share: 0.02 },
};
