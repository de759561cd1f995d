import type { Language } from "./language.js";

export const catalan: Language = {
  codes: ["ca"],
  stemmer: "catalan",
};
