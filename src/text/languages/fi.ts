import type { Language } from "./language.js";

export const finnish: Language = {
  codes: ["fi"],
  stemmer: "finnish",
  writesCompounds: true,
  functionWords: "ja, on, ei, tai, että, kun, jos, ole, kanssa, voi, sekä, myös",
  safety: {
    danger: "vaara",
    warning: "varoitus",
    caution: "huomio",
    notice: "tärkeää",
  },
  labels: {
    table: "taulukko",
    continued: "jatkuu, jatkoa",
  },
};
