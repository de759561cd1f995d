import type { Language } from "./language.js";

export const norwegian: Language = {
  codes: ["no", "nb"],
  stemmer: "norwegian",
  writesCompounds: true,
  functionWords: "og, å, det, som, for, med, er, på, av, ikke, til, den, skal, hvis, eller, må",
  safety: {
    danger: "fare",
    warning: "advarsel",
    caution: "forsiktig",
    notice: "viktig",
  },
  labels: {
    figure: "figur",
    table: "tabell",
  },
};
