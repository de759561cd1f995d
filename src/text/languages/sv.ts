import type { Language } from "./language.js";

export const swedish: Language = {
  codes: ["sv"],
  stemmer: "swedish",
  writesCompounds: true,
  functionWords: "och, att, det, som, för, med, är, på, av, inte, till, den, ska, om, eller",
  safety: {
    danger: "fara",
    warning: "varning",
    caution: "försiktighet",
    notice: "viktigt",
  },
  labels: {
    figure: "figur",
    table: "tabell",
    continued: "fortsättning",
  },
};
