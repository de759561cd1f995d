import type { Language } from "./language.js";

export const slovene: Language = {
  codes: ["sl"],
  stemmer: "slovene",
};
