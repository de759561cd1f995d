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
  quantities: {
    shortTo: "til",
  },
  roles: {
    atLeast: "minst",
    atMost: "høyst, opptil, inntil",
    orMore: "eller mer",
    orLess: "eller mindre",
    above: "over, mer enn, høyere enn, større enn, overstig*, overskrid*",
    below: "under, mindre enn, lavere enn",
    than: "enn",
    minimum: "minste, laveste, minimal*",
    maximum: "maks(.), maksimum, maksimal*, høyeste, største",
    limit: "grense*",
    nominal: "nominell*, typisk",
    default: "fabrikk*, standardverdi*",
    tolerance: "toleranse",
    not: "ikke, aldri",
    must: "skal, må, bør",
    when: "hvis, når, dersom",
  },
};
