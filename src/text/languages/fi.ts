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
  roles: {
    atLeast: "vähintään, ainakin",
    atMost: "enintään, korkeintaan",
    orMore: "tai enemmän",
    orLess: "tai vähemmän, asti",
    above: "yli, ylittää, ylitä, suurempi kuin, enemmän kuin",
    below: "alle, alittaa, alita, pienempi kuin, vähemmän kuin",
    than: "kuin",
    minimum: "minimi*, vähimmäis*, pienin",
    maximum: "maks(.), maksimi*, enimmäis*, suurin",
    limit: "raja(-arvo)",
    nominal: "tyypilli*",
    default: "oletus*, tehdasasetu*",
    tolerance: "toleranssi",
    not: "ei, älä",
    must: "täytyy, pitää, oltava, saa",
    when: "jos, kun",
  },
};
