import type { Language } from "./language.js";

export const hungarian: Language = {
  codes: ["hu"],
  stemmer: "hungarian",
  writesCompounds: true,
  labels: {
    continued: "folytatás",
  },
  roles: {
    atLeast: "legalább",
    atMost: "legfeljebb",
    orMore: "vagy több",
    orLess: "vagy kevesebb",
    above: "több mint, nagyobb mint, meghalad*",
    below: "kevesebb mint, kisebb mint",
    exceeds: "felett*, fölött*, fölé, nagyobb",
    fallsBelow: "alatt*, alá, kisebb",
    minimum: "minimális*, legkisebb",
    maximum: "maximális*, legnagyobb",
    limit: "határ*",
    nominal: "tipikus",
    default: "alapértelmez*, gyári",
    tolerance: "tűrés",
    not: "nem, ne, soha",
    must: "kell, legyen",
    when: "ha, amikor",
  },
};
