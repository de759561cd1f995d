import type { Language } from "./language.js";

export const turkish: Language = {
  codes: ["tr"],
  stemmer: "turkish",
  functionWords: "ve, bir, bu, için, ile, veya, olarak, değil",
};
