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
  quantities: {
    shortTo: "til",
  },
  roles: {
    atLeast: "mindst",
    atMost: "højst, op til",
    orMore: "eller mere, eller derover",
    orLess: "eller mindre, eller derunder",
    above: "over, mere end, højere end, større end, overstig*, overskrid*",
    below: "under, mindre end, lavere end",
    than: "end",
    minimum: "mindste, laveste, minimal*",
    maximum: "maks(.), maksimum, maksimal*, højeste, største",
    limit: "grænse*",
    nominal: "nominel*, typisk",
    default: "fabriks*, standardværdi*",
    tolerance: "tolerance",
    not: "ikke, aldrig",
    must: "skal, må, bør",
    when: "hvis, når",
  },
};
