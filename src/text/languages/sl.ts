import type { Language } from "./language.js";

export const slovene: Language = {
  codes: ["sl"],
  stemmer: "slovene",
  quantities: {
    shortTo: "do",
  },
  roles: {
    atLeast: "vsaj, najmanj",
    atMost: "največ, do",
    orMore: "ali več",
    orLess: "ali manj",
    above: "nad, več kot, večj* od, višj* od, prese*",
    below: "pod, manj kot, manjš* od, nižj* od",
    minimum: "minimaln*, najmanjš*, najnižj*",
    maximum: "maks(.), maksimaln*, največj*, najvišj*",
    limit: "meja, mejn*",
    nominal: "tipičn*",
    default: "privzet*, tovarnišk*",
    tolerance: "toleranca",
    not: "ne, ni, nikoli",
    must: "mora, sme",
    when: "če, ko",
  },
};
