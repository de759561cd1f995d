import type { Language } from "./language.js";

export const romanian: Language = {
  codes: ["ro"],
  stemmer: "romanian",
};
