import type { Language } from "./language.js";

export const danish: Language = {
  codes: ["da"],
  stemmer: "danish",
  writesCompounds: true,
  functionWords: "og, at, det, som, for, med, er, på, af, ikke, til, den, skal, hvis, eller",
  safety: {
    danger: "fare",
    warning: "advarsel",
    caution: "forsigtig",
    notice: "vigtigt",
  },
  labels: {
    figure: "figur",
    table: "tabel",
    continued: "fortsat",
  },
};
