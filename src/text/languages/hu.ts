import type { Language } from "./language.js";

export const hungarian: Language = {
  codes: ["hu"],
  stemmer: "hungarian",
  writesCompounds: true,
  labels: {
    continued: "folytatás",
  },
};
